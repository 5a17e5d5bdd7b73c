import { readHex } from '../../core/hex.js';
import { MAX_ROWS } from '../../sources/vero-scheme.js';
import {
  integer,
  MAX_COUNT,
  repeat,
  streamOf,
  upTo,
  type Definition,
  type None,
  type Round,
} from './definition.js';

type Pick = (n: number) => number;

/** Eggs and tiles in a row of the tower. */
export const TOWERS = {
  easy: [3, 4],
  medium: [2, 3],
  hard: [1, 2],
  expert: [1, 3],
  master: [1, 4],
} as const;

/** The gems of diamonds, by index. */
export const GEMS = ['green', 'purple', 'yellow', 'red', 'cyan', 'orange', 'blue'];

function picker(round: Round): Pick {
  const stream = streamOf(round);
  return (n) => {
    const value = Math.floor(stream.random() * n);
    round.note?.(`floor(f * ${n}) = ${value}`);
    return value;
  };
}

function picks(round: Round, count: number, n: number): number[] {
  const pick = picker(round);
  return repeat(count, () => pick(n));
}

function deal(round: Round, count: number, size: number, pick = picker(round)): number[] {
  const left = upTo(size);
  return repeat(count, () => {
    const [item] = left.splice(pick(left.length), 1);
    round.note?.(`that place, among those left, holds ${item}`);
    return item;
  });
}

/** The multiplier for a uniform `value` of `bits` bits, with a 1% edge, cut to two places. */
function multiplier({ note }: Round, value: number, bits: 24 | 32): number {
  const raw = Math.max(1, ((bits === 24 ? 2 ** 24 : 2 ** 32) / (value + 1)) * 0.99);
  note?.(`max(1, 2^${bits} / (${value} + 1) * 0.99) = ${raw}, cut to two places`);
  return cut(raw);
}

/** Drops everything after the second decimal place, as Stake does. */
export function cut(value: number): number {
  return Math.floor(value * 100) / 100;
}

export const dice: Definition<None, number> = {
  inputs: 'bet',
  summary: 'A number from 0.00 to 100.00',
  shape: 'decimal',
  params: {},
  run: (round) => {
    const hundredths = picker(round)(10_001);
    round.note?.(`${hundredths} / 100 = ${hundredths / 100}`);
    return hundredths / 100;
  },
};

export const limbo: Definition<None, number> = {
  inputs: 'bet',
  summary: 'A multiplier from 1.00',
  shape: 'decimal',
  params: {},
  run: (round) => multiplier(round, picker(round)(2 ** 24), 24),
};

export const roulette: Definition<None, number> = {
  inputs: 'bet',
  summary: 'A pocket from 0 to 36',
  shape: 'integer',
  params: {},
  run: (round) => picker(round)(37),
};

export const wheel: Definition<{ segments: number }, number> = {
  inputs: 'bet',
  summary: 'A segment, counted from 0',
  shape: 'integer',
  params: { segments: integer(1, MAX_COUNT) },
  run: (round, { segments }) => picker(round)(segments),
};

export const plinko: Definition<{ rows: number }, { slot: number; path: string }> = {
  inputs: 'bet',
  summary: "The ball's path, left or right in each row, and its slot",
  shape: 'path',
  params: { rows: integer(1, MAX_ROWS) },
  run: (round, { rows }) =>
    pathOutcome(
      picks(round, rows, 2)
        .map((side) => 'LR'[side])
        .join(''),
    ),
};

/** The plinko outcome of a path of `L` and `R`. */
export function pathOutcome(path: string): { slot: number; path: string } {
  return { slot: path.replaceAll('L', '').length, path };
}

export const mines: Definition<{ mines: number }, number[]> = {
  inputs: 'bet',
  summary: 'The tiles with mines, from 0 to 24',
  shape: 'set',
  params: { mines: integer(1, 24) },
  run: (round, params) => deal(round, params.mines, 25),
};

export const keno: Definition<None, number[]> = {
  inputs: 'bet',
  summary: 'Ten numbers from 0 to 39; the site shows each plus 1',
  shape: 'set',
  params: {},
  run: (round) => deal(round, 10, 40),
};

export const cards: Definition<{ count: number }, number[]> = {
  inputs: 'bet',
  summary: 'Cards from 0 to 51 from an endless deck, for blackjack, hilo and baccarat',
  shape: 'list',
  params: { count: integer(1, MAX_COUNT) },
  run: (round, { count }) => picks(round, count, 52),
};

export const videoPoker: Definition<None, number[]> = {
  inputs: 'bet',
  summary: 'Ten cards from one deck: the hand, then the replacements',
  shape: 'list',
  params: {},
  run: (round) => deal(round, 10, 52),
};

export const diamonds: Definition<{ count?: number }, number[]> = {
  inputs: 'bet',
  summary: `Gems from 0 to 6: ${GEMS.join(', ')}`,
  shape: 'list',
  params: { count: integer(1, MAX_COUNT, 5) },
  run: (round, { count }) => picks(round, count, GEMS.length),
};

export const flip: Definition<{ count?: number }, string> = {
  inputs: 'bet',
  summary: 'Coin flips, as H and T',
  shape: 'text',
  params: { count: integer(1, MAX_COUNT, 20) },
  run: (round, { count }) => {
    const stream = streamOf(round);
    return repeat(count, () => {
      const tails = stream.random() <= 0.5;
      round.note?.(tails ? 'f <= 0.5: T' : 'f > 0.5: H');
      return tails ? 'T' : 'H';
    }).join('');
  },
};

export const dragonTower: Definition<{ difficulty: keyof typeof TOWERS }, number[][]> = {
  inputs: 'bet',
  summary: 'The tiles with eggs in each of nine rows',
  shape: 'rows',
  params: { difficulty: { type: 'choice', choices: Object.keys(TOWERS) } },
  run: (round, { difficulty }) => {
    const [eggs, tiles] = TOWERS[difficulty];
    const pick = picker(round);
    return repeat(9, () => deal(round, eggs, tiles, pick));
  },
};

export const crash: Definition<None, number, 'salted'> = {
  inputs: 'salted',
  summary: 'A multiplier from 1.00',
  shape: 'decimal',
  params: {},
  run: (round) => {
    const digest = round.hmac('sha256', 'secret')(round.client);
    const value = readHex(digest, 0, 8);
    round.note?.(`the first 8 digits, ${digest.slice(0, 8)} = ${value}`);
    return multiplier(round, value, 32);
  },
};
