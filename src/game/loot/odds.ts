import { expm1 } from '../../core/math/exp.js';
import { log1p } from '../../core/math/log.js';
import { sum } from '../../core/weights.js';
import type { Budget } from '../budget.js';
import { chanceOfSome, oddsOf } from './amount.js';
import type { Prize, Table } from './compile.js';
import { firstPickChances, uniqueWork } from './unique-picks.js';

/** How one item drops, over one draw of a table. */
export interface LootOdds {
  /** The item's name. */
  item: string;
  /** The probability that a draw gives at least one. */
  chance: number;
  /** The mean quantity in a draw, counting draws that give none. */
  mean: number;
}

/** Where in a table's entries an item can come from. */
type Origins = { index: number; odds: LootOdds }[];

/** The chance of at least one of two independent events. It stays accurate for tiny chances. */
function either(a: number, b: number): number {
  return Math.min(a + b * (1 - a), 1);
}

/** The odds of every item that a prize can give. */
export function prizeOdds(prize: Prize, budget: Budget): LootOdds[] {
  if (prize === null) return [];
  if ('item' in prize) {
    return [
      { item: prize.item, chance: chanceOfSome(prize.quantity, budget), mean: prize.quantity.mean },
    ];
  }
  const items = new Map<string, LootOdds>();
  const certain = prize.always.flatMap((each) => prizeOdds(each, budget));
  for (const { item, chance, mean } of certain.concat(rolledOdds(prize, budget))) {
    const before = items.get(item) ?? { chance: 0, mean: 0 };
    items.set(item, { item, chance: either(before.chance, chance), mean: before.mean + mean });
  }
  return [...items.values()];
}

function rolledOdds(table: Table, budget: Budget): LootOdds[] {
  const origins = new Map<string, Origins>();
  const prizes = table.prizes.filter((prize) => prize !== null);
  prizes.forEach((prize, index) => {
    for (const odds of prizeOdds(prize, budget)) {
      if (!origins.has(odds.item)) origins.set(odds.item, []);
      origins.get(odds.item)?.push({ index, odds });
    }
  });
  if (origins.size === 0) return [];
  const weights = table.weights.filter((_, i) => table.prizes[i] !== null);
  const combine = table.unique
    ? withoutRepeats(table, weights, [...origins.values()], budget)
    : withRepeats(table, weights, budget);
  return Array.from(origins, ([item, from]) => ({ item, ...combine(from) }));
}

type Combine = (from: Origins) => { chance: number; mean: number };

function weighted(from: Origins, shares: readonly number[], key: 'chance' | 'mean'): number {
  return sum(from.map(({ index, odds }) => shares[index] * odds[key]));
}

function withRepeats(table: Table, weights: number[], budget: Budget): Combine {
  const total = sum(table.weights);
  const shares = weights.map((weight) => weight / total);
  const rolls = oddsOf(table.rolls, budget).filter((roll) => roll.total > 0);
  const meanRolls = table.rolls.mean;
  return (from) => {
    budget.spend(50 * rolls.length);
    const logMiss = log1p(-Math.min(weighted(from, shares, 'chance'), 1));
    return {
      chance: sum(rolls.map((roll) => -roll.chance * expm1(roll.total * logMiss))),
      mean: meanRolls * weighted(from, shares, 'mean'),
    };
  };
}

function withoutRepeats(table: Table, weights: number[], all: Origins[], budget: Budget): Combine {
  const counts = oddsOf(table.rolls, budget);
  const rolls = {
    weights,
    repeating: sum(table.weights.filter((_, i) => table.prizes[i] === null)),
    moreThan: Array.from({ length: table.rolls.max }, (_, k) =>
      sum(counts.filter((count) => count.total > k).map((count) => count.chance)),
    ),
  };
  budget.spend(uniqueWork(rolls) * (1 + all.filter((from) => from.length > 1).length));
  const picked = firstPickChances(
    rolls,
    weights.map(() => 1),
  );

  /** An item in several entries counts once: at the first pick that gives it. */
  function firstToGive(from: Origins): number[] {
    const misses = weights.map(() => 1);
    for (const { index, odds } of from) misses[index] = 1 - odds.chance;
    return firstPickChances(rolls, misses);
  }

  return (from) => ({
    chance: weighted(from, from.length > 1 ? firstToGive(from) : picked, 'chance'),
    mean: weighted(from, picked, 'mean'),
  });
}
