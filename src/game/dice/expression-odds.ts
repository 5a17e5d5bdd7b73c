import { checkInteger } from '../../core/checks.js';
import type { Budget } from '../budget.js';
import { poolChances, poolWork } from './pool-odds.js';
import { spanOf, type Expression } from './pool.js';

const MAX_TOTALS = 2_000_000;

/** How many of `poolWork`'s steps it costs to join two totals through a Map. */
const JOIN_WORK = 40;

/** One total of a roll. */
export interface DiceOdds {
  /** The total. */
  total: number;
  /** Its probability. */
  chance: number;
}

function payFor({ pools }: Expression, budget: Budget): void {
  let work = 0;
  let totals = 1;
  let width = 1;
  for (const pool of pools) {
    const steps = pool.keep * (spanOf(pool) - 1);
    work += poolWork(pool) + JOIN_WORK * totals * (steps + 1);
    width += steps * Math.abs(pool.factor);
    totals = Math.min(totals * (steps + 1), width);
  }
  budget.spend(work);
  checkInteger('odds', 'the number of totals', totals, 1, MAX_TOTALS);
}

/** Every possible total with its chance, in rising order. */
export function expressionOdds(expression: Expression, budget: Budget): DiceOdds[] {
  payFor(expression, budget);
  let odds = new Map([[expression.constant, 1]]);
  for (const pool of expression.pools) {
    const joined = new Map<number, number>();
    poolChances(pool).forEach((poolChance, i) => {
      if (poolChance === 0) return;
      const added = pool.factor * (pool.keep * pool.lowest + i);
      for (const [total, chance] of odds) {
        joined.set(total + added, (joined.get(total + added) ?? 0) + chance * poolChance);
      }
    });
    odds = joined;
  }
  return Array.from(odds, ([total, chance]) => ({ total, chance })).sort(
    (a, b) => a.total - b.total,
  );
}
