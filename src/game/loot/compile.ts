import {
  checkArray,
  checkInteger,
  checkNumber,
  checkObject,
  checkText,
} from '../../core/checks.js';
import { wrongType, wrongValue } from '../../core/errors.js';
import { sum, tameWeights } from '../../core/weights.js';
import { WeightedTable } from '../weighted-table.js';
import { diceIn, readAmount, type Amount } from './amount.js';
import type { LootDefinition, LootEntry } from './definition.js';

const MAX_DEPTH = 32;
const MAX_ENTRIES = 100_000;
const MAX_ROLLS = 1000;
const MAX_QUANTITY = 1e12;

/** The most steps that one draw could take: picks, dice, and entries scanned for a unique pick. */
const MAX_STEPS = 20_000_000;

/** What an entry gives. Null is nothing. */
export type Prize = { item: string; quantity: Amount } | Table | null;

/** A checked table. */
export interface Table {
  always: Prize[];
  /** The entries with a weight above 0. */
  prizes: Prize[];
  weights: readonly number[];
  picker: WeightedTable<Prize> | undefined;
  rolls: Amount;
  unique: boolean;
  /** The most steps that one draw of it could take. */
  steps: number;
}

/** Checks a definition and copies it. Each error names the path to its cause. */
export function compile(root: LootDefinition): Table {
  const open = new Set<LootDefinition>();
  let entriesRead = 0;

  function readTable(path: string, definition: LootDefinition): Table {
    checkObject('LootTable', path, definition, ['always', 'entries', 'rolls', 'unique']);
    if (open.has(definition)) throw new RangeError(`LootTable: ${path} contains itself`);
    open.add(definition);
    checkInteger('LootTable', 'the depth of nested tables', open.size, 1, MAX_DEPTH);
    const { always = [], entries = [], unique = false } = definition;
    const certain = readPrizes(`${path}.always`, always, []);
    const possible = readPrizes(`${path}.entries`, entries, ['weight']);
    open.delete(definition);

    const given = entries.map(({ weight = 1 }, i) => {
      checkNumber('LootTable', `${path}.entries[${i}].weight`, weight, 0);
      return weight;
    });
    const prizes = possible.filter((_, i) => given[i] > 0);
    const weights = tameWeights(given.filter((weight) => weight > 0));
    const rolled = entries.length > 0 || certain.length === 0 || definition.rolls !== undefined;
    if (rolled && prizes.length === 0) {
      throw new RangeError(`LootTable: ${path}.entries must hold an entry with a weight above 0`);
    }
    if (typeof unique !== 'boolean')
      throw wrongType('LootTable', `${path}.unique`, 'a boolean', unique);

    const { rolls: wanted = Number(rolled) } = definition;
    const rolls = readAmount(`${path}.rolls`, wanted, MAX_ROLLS);
    if (unique && !prizes.includes(null) && rolls.max > prizes.length) {
      const expected = `at most ${prizes.length}, since no entry may repeat`;
      throw wrongValue('LootTable', `${path}.rolls`, expected, wanted);
    }
    const largest = prizes.reduce((most, prize) => Math.max(most, stepsOf(prize)), 0);
    const steps =
      sum(certain.map(stepsOf)) +
      diceIn(rolls) +
      rolls.max * (largest + (unique ? prizes.length : 0));
    checkInteger('LootTable', `the most steps in a draw of ${path}`, steps, 0, MAX_STEPS);

    const picker =
      rolled && !unique
        ? new WeightedTable(prizes.map((prize, i) => [prize, weights[i]]))
        : undefined;
    return { always: certain, prizes, weights, picker, rolls, unique, steps };
  }

  function readPrizes(path: string, entries: readonly LootEntry[], extraKeys: string[]): Prize[] {
    checkArray('LootTable', path, entries);
    checkInteger(
      'LootTable',
      'the number of entries',
      (entriesRead += entries.length),
      0,
      MAX_ENTRIES,
    );
    return Array.from(entries, (entry, i) => readPrize(`${path}[${i}]`, entry, extraKeys));
  }

  function readPrize(path: string, entry: LootEntry, extraKeys: string[]): Prize {
    checkObject('LootTable', path, entry, ['item', 'quantity', 'table', 'nothing', ...extraKeys]);
    const { item, table, nothing, quantity = 1 } = entry;
    if ([item, table, nothing].filter((part) => part !== undefined).length !== 1) {
      throw new RangeError(`LootTable: ${path} must have exactly one of item, table and nothing`);
    }
    if (item !== undefined) {
      checkText('LootTable', `${path}.item`, item, 1);
      return { item, quantity: readAmount(`${path}.quantity`, quantity, MAX_QUANTITY) };
    }
    if (entry.quantity !== undefined) {
      throw new RangeError(`LootTable: ${path}.quantity needs an item; a nested table has rolls`);
    }
    if (table !== undefined) return readTable(`${path}.table`, table);
    if (nothing !== true) throw wrongValue('LootTable', `${path}.nothing`, 'true', nothing);
    return null;
  }

  return readTable('definition', root);
}

function stepsOf(prize: Prize): number {
  if (prize === null) return 1;
  return 1 + ('item' in prize ? diceIn(prize.quantity) : prize.steps);
}
