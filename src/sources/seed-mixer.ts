import { bits } from '../core/bits.js';
import { checkNumber, checkText } from '../core/checks.js';
import { wrongType } from '../core/errors.js';
import type { ForkKey, Seed } from '../core/source.js';

// Mixes seeds and fork keys into 128 bits. It is a sponge over the round function of Chaskey
// (Mouha et al., 2014), with too few rounds to keep a secret: it only scatters neighbours.
// Every value goes in behind a word that gives its type and length, so two different paths never
// feed it the same words.

/** 128 bits, as four signed 32-bit words. */
export type Mixed = readonly number[];

const INT32 = 1;
const DOUBLE = 2;
const STRING = 3;
const BIGINT = 4;
const WORDS = 5;
const END_OF_SEED = 6;
const END_OF_KEYS = 7;

const ROUNDS_A_WORD = 2;
const FINAL_ROUNDS = 8;

/** The first 128 bits of the fraction of pi. */
const START: Mixed = [0x243f6a88, 0x85a308d3 | 0, 0x13198a2e, 0x03707344];

const lanes = new Int32Array(4);

function absorb(word: number, rounds = ROUNDS_A_WORD): void {
  let a = lanes[0] ^ word;
  let b = lanes[1];
  let c = lanes[2];
  let d = lanes[3];
  for (let round = 0; round < rounds; round++) {
    a = (a + b) | 0;
    c = (c + d) | 0;
    b = rotate(b, 5) ^ a;
    d = rotate(d, 8) ^ c;
    a = (rotate(a, 16) + d) | 0;
    c = (c + b) | 0;
    d = rotate(d, 13) ^ a;
    b = rotate(b, 7) ^ c;
    c = rotate(c, 16);
  }
  lanes[0] = a;
  lanes[1] = b;
  lanes[2] = c;
  lanes[3] = d;
}

/** Rotates a 32-bit word left. */
function rotate(word: number, by: number): number {
  return (word << by) | (word >>> (32 - by));
}

function absorbText(type: number, text: string): void {
  absorb(type | (text.length << 3));
  for (let i = 0; i < text.length; i += 2) {
    const next = i + 1 < text.length ? text.charCodeAt(i + 1) : 0;
    absorb(text.charCodeAt(i) | (next << 16));
  }
}

function absorbValue(value: Seed): void {
  if (typeof value === 'string') {
    absorbText(STRING, value);
  } else if (typeof value === 'bigint') {
    absorbText(BIGINT, value.toString(16));
  } else if (typeof value === 'object') {
    absorb(WORDS | (value.length << 3));
    for (let i = 0; i < value.length; i++) absorb(value[i] | 0);
  } else if ((value | 0) === value) {
    absorb(INT32);
    absorb(value | 0);
  } else {
    bits.setFloat64(0, value);
    absorb(DOUBLE);
    absorb(bits.getInt32(0));
    absorb(bits.getInt32(4));
  }
}

function begin(from: Mixed): void {
  for (let i = 0; i < 4; i++) lanes[i] = from[i];
}

function finish(end: number): Mixed {
  absorb(end, FINAL_ROUNDS);
  return [lanes[0], lanes[1], lanes[2], lanes[3]];
}

/** Mixes every bit of a checked seed. */
export function mixSeed(seed: Seed): Mixed {
  begin(START);
  absorbValue(seed);
  return finish(END_OF_SEED);
}

/** The seed of the child that `keys` names, under a parent whose seed mixed to `parent`. */
export function childSeed(parent: Mixed, keys: readonly ForkKey[]): Mixed {
  begin(parent);
  for (let i = 0; i < keys.length; i++) {
    const key: unknown = keys[i];
    if (typeof key === 'string') checkText('fork', 'each key', key);
    else if (typeof key === 'number') checkNumber('fork', 'each key', key);
    else throw wrongType('fork', `keys[${i}]`, 'a string or a number', key);
    absorbValue(key);
  }
  return finish(END_OF_KEYS);
}
