import type { Source } from '../../core/source.js';
import { integerBelow } from '../../core/uniform.js';
import { sum } from '../../core/weights.js';

/** Dice of one kind that are thrown together, such as `4d6kh3`. */
export interface Pool {
  count: number;
  sides: number;
  /** The lowest face: 1, or -1 for a Fate die. */
  lowest: number;
  /** How often one die may be thrown again after its highest face. */
  explosions: number;
  /** How many dice count. */
  keep: number;
  /** Whether those are the highest or the lowest. */
  keepHighest: boolean;
  /** What the pool's sum is multiplied by. */
  factor: number;
}

/** Any dice expression, multiplied out. */
export interface Expression {
  constant: number;
  pools: Pool[];
}

/** The cut-off for an exploding die: the shortest run of highest faces with a chance of at most 2^-53. */
export function explosionLimit(sides: number): number {
  let explosions = 0;
  for (let odds = 1; odds < 2 ** 53; odds *= sides) explosions++;
  return explosions;
}

/** How many consecutive values one die spans, with its explosions. */
export function spanOf({ sides, explosions }: Pool): number {
  return sides * (explosions + 1);
}

/** The least and the greatest that a pool adds to the total. */
export function boundsOf(pool: Pool): [least: number, greatest: number] {
  const low = pool.factor * pool.keep * pool.lowest;
  const high = pool.factor * pool.keep * (pool.lowest + spanOf(pool) - 1);
  return [Math.min(low, high), Math.max(low, high)];
}

/** Throws a pool, adds each face to `rolls`, and returns what the pool adds to the total. */
export function throwPool(source: Source, pool: Pool, rolls: number[]): number {
  const dice: number[] = [];
  while (dice.length < pool.count) {
    let value = 0;
    for (let throws = 0; throws <= pool.explosions; throws++) {
      const face = pool.lowest + integerBelow(source, pool.sides);
      rolls.push(face);
      value += face;
      if (face !== pool.sides) break;
    }
    dice.push(value);
  }
  if (pool.keep < pool.count) {
    dice.sort((a, b) => (pool.keepHighest ? b - a : a - b));
    dice.length = pool.keep;
  }
  return pool.factor * sum(dice);
}
