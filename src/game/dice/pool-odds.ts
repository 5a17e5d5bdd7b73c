import { spanOf, type Pool } from './pool.js';

// Chances here are indexed from the least possible value: a die's from its lowest face.

/** The chances of one die, with its explosions added in. */
function dieChances(pool: Pool): Float64Array {
  const chances = new Float64Array(spanOf(pool));
  let chance = 1;
  for (let run = 0; run <= pool.explosions; run++) {
    chance /= pool.sides;
    const faces = run < pool.explosions ? pool.sides - 1 : pool.sides;
    chances.fill(chance, run * pool.sides, run * pool.sides + faces);
  }
  return chances;
}

/** The chances of 0 to n successes, built outwards from the mode so that nothing overflows. */
function binomialChances(n: number, p: number): Float64Array {
  const chances = new Float64Array(n + 1);
  const mode = Math.min(Math.floor((n + 1) * p), n);
  chances[mode] = 1;
  for (let k = mode; k < n; k++) chances[k + 1] = (chances[k] * (n - k) * p) / ((k + 1) * (1 - p));
  for (let k = mode; k > 0; k--) chances[k - 1] = (chances[k] * k * (1 - p)) / ((n - k + 1) * p);
  const total = chances.reduce((a, b) => a + b);
  return chances.map((chance) => chance / total);
}

/** Adds `chances`, moved up by `shift` and scaled by `weight`, into `target`. */
function addShifted(
  target: Float64Array,
  chances: Float64Array,
  shift: number,
  weight: number,
): void {
  if (weight === 0) return;
  for (let i = 0; i < chances.length; i++) target[i + shift] += chances[i] * weight;
}

function sumOfAll(die: Float64Array, count: number): Float64Array {
  let sums = die;
  for (let thrown = 1; thrown < count; thrown++) {
    const next = new Float64Array(sums.length + die.length - 1);
    for (let value = 0; value < die.length; value++) addShifted(next, sums, value, die[value]);
    sums = next;
  }
  return sums;
}

/**
 * Goes through the values from the highest down. Given that the dice not yet placed are at most the
 * current value, the number that equal it is binomial. Once `keep` are placed, the sum is final.
 */
function sumOfHighest(die: Float64Array, count: number, keep: number): Float64Array {
  const top = die.length - 1;
  const final = new Float64Array(keep * top + 1);
  const byPlaced = Array.from({ length: keep }, (_, placed) => new Float64Array(placed * top + 1));
  byPlaced[0][0] = 1;
  let running = 0;
  const atMost = die.map((chance) => (running += chance));

  for (let value = top; value >= 0; value--) {
    if (die[value] === 0) continue;
    for (let placed = keep - 1; placed >= 0; placed--) {
      const sums = byPlaced[placed];
      const equal = binomialChances(count - placed, die[value] / atMost[value]);
      const needed = keep - placed;
      addShifted(
        final,
        sums,
        needed * value,
        equal.subarray(needed).reduce((a, b) => a + b),
      );
      for (let more = 1; more < needed; more++) {
        addShifted(byPlaced[placed + more], sums, more * value, equal[more]);
      }
      for (let i = 0; i < sums.length; i++) sums[i] *= equal[0];
    }
  }
  return final;
}

/** The chances of the sum of the dice that count, from `keep * lowest` up. */
export function poolChances(pool: Pool): Float64Array {
  const die = dieChances(pool);
  if (pool.keep === pool.count) return sumOfAll(die, pool.count);
  if (pool.keepHighest) return sumOfHighest(die, pool.count, pool.keep);
  return sumOfHighest(die.reverse(), pool.count, pool.keep).reverse();
}

/** Roughly how many steps `poolChances` takes. */
export function poolWork(pool: Pool): number {
  const { count, keep } = pool;
  const span = spanOf(pool);
  if (keep === count) return (count * (count - 1) * span * span) / 2;
  return span * keep * ((keep * keep * span) / 6 + 20 * count);
}

/** The mean that a pool adds to the total. */
export function poolMean(pool: Pool): number {
  const { count, keep, sides } = pool;
  if (keep === count) {
    const face = pool.lowest + (sides - 1) / 2;
    return pool.factor * count * (pool.explosions > 0 ? (face * sides) / (sides - 1) : face);
  }
  // A kept die adds 1 for each value above the lowest that it reaches.
  const die = dieChances(pool);
  let mean = keep * pool.lowest;
  let atLeast = 0;
  for (let value = die.length - 1; value > 0; value--) {
    atLeast += die[value];
    binomialChances(count, atLeast).forEach((chance, reached) => {
      const kept = pool.keepHighest
        ? Math.min(reached, keep)
        : Math.max(reached - (count - keep), 0);
      mean += chance * kept;
    });
  }
  return pool.factor * mean;
}
