import { checkInteger } from '../../core/checks.js';
import { wrongType, wrongValue } from '../../core/errors.js';
import { integerBelow } from '../../core/uniform.js';
import { sum } from '../../core/weights.js';
import type { Generator } from '../../generator/generator.js';
import type { Budget } from '../budget.js';
import { Dice } from '../dice/dice.js';
import { expressionOdds, type DiceOdds } from '../dice/expression-odds.js';

/** Whole numbers from `min` to `max`, all equally likely. */
class Range {
  readonly min: number;
  readonly max: number;

  constructor(min: number, max: number) {
    this.min = min;
    this.max = max;
  }

  get mean(): number {
    return (this.min + this.max) / 2;
  }

  get size(): number {
    return this.max - this.min + 1;
  }

  draw(rng: Generator): { total: number } {
    return { total: this.min + (this.size > 1 ? integerBelow(rng.source, this.size) : 0) };
  }

  odds(): DiceOdds[] {
    return Array.from({ length: this.size }, (_, i) => ({
      total: this.min + i,
      chance: 1 / this.size,
    }));
  }
}

/** A checked quantity or number of rolls. */
export type Amount = Range | Dice;

/** The chance that an amount is above 0. */
export function chanceOfSome(amount: Amount, budget: Budget): number {
  if (amount.min > 0) return 1;
  return 1 - (amount instanceof Range ? 1 / amount.size : oddsOf(amount, budget)[0].chance);
}

/** The distribution of an amount, paid for from `budget`. */
export function oddsOf(amount: Amount, budget: Budget): DiceOdds[] {
  if (amount instanceof Range) return amount.odds();
  return expressionOdds(amount.expression, budget);
}

/** How many dice one draw of an amount throws. */
export function diceIn(amount: Amount): number {
  return amount instanceof Range ? 0 : sum(amount.expression.pools.map((pool) => pool.count));
}

/** Checks an amount that must stay from 0 to `limit`. */
export function readAmount(path: string, given: unknown, limit: number): Amount {
  if (typeof given === 'string') return readDice(path, given, limit);
  if (typeof given === 'number') {
    checkInteger('LootTable', path, given, 0, limit);
    return new Range(given, given);
  }
  if (!Array.isArray(given) || given.length !== 2) {
    throw wrongType('LootTable', path, 'a number, [min, max] or dice', given);
  }
  const [min, max] = given as unknown[];
  checkInteger('LootTable', `${path}[0]`, min, 0, limit);
  checkInteger('LootTable', `${path}[1]`, max, min, limit);
  return new Range(min, max);
}

function readDice(path: string, notation: string, limit: number): Dice {
  let dice: Dice;
  try {
    dice = new Dice(notation);
  } catch (cause) {
    throw new RangeError(`LootTable: ${path}: ${(cause as Error).message}`, { cause });
  }
  if (dice.min >= 0 && dice.max <= limit) return dice;
  throw wrongValue('LootTable', path, `dice that give 0 to ${limit}`, notation);
}
