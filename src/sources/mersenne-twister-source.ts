import MersenneTwister from 'mersenne-twister';
import stringHash from 'string-hash';
import type { ForkableSource, ForkKey, Seed, StatefulSource } from '../core/source.js';
import { openState, saveState, type SavedState } from '../core/state.js';
import { childSeed, mixSeed, type Mixed } from './seed-mixer.js';
import { acceptSeed, copySeed, openSeed, saveSeed, type SavedSeed } from './seed.js';
import { XoshiroSource } from './xoshiro-source.js';

const KIND = 'mersenne-twister';
type Data = [seed: SavedSeed, index: number, words: number[]];

const SIZE = 624;
const SHIFT = 397;

/** What the `mersenne-twister` package is given. It would drop a fraction and refuse a bigint. */
function packageSeed(seed: Seed): number | readonly number[] {
  if (typeof seed === 'string') return stringHash(seed);
  if (typeof seed === 'object') return seed;
  return typeof seed === 'number' && Number.isInteger(seed) ? seed : mixSeed(seed);
}

function twistWord(word: number, next: number, far: number): number {
  const joined = (word & 0x80000000) | (next & 0x7fffffff);
  return far ^ (joined >>> 1) ^ (-(next & 1) & 0x9908b0df);
}

function twist(words: Int32Array): void {
  let i = 0;
  for (; i < SIZE - SHIFT; i++) words[i] = twistWord(words[i], words[i + 1], words[i + SHIFT]);
  for (; i < SIZE - 1; i++) words[i] = twistWord(words[i], words[i + 1], words[i + SHIFT - SIZE]);
  words[i] = twistWord(words[i], words[0], words[SHIFT - 1]);
}

/**
 * MT19937, the default source, with the same stream as the `mersenne-twister` package.
 * It is predictable, so it must not decide a bet.
 */
export class MersenneTwisterSource implements StatefulSource, ForkableSource {
  #seed: Seed;
  #mixed: Mixed;
  #index = SIZE;
  readonly #words: Int32Array;

  /** Starts from `seed`, or from system entropy. An integer or a string gives it only 32 bits. */
  constructor(seed?: Seed) {
    this.#seed = acceptSeed('MersenneTwisterSource', seed);
    this.#mixed = mixSeed(this.#seed);
    this.#words = new Int32Array(new MersenneTwister(packageSeed(this.#seed)).mt);
  }

  /** What the source was seeded with. */
  get seed(): Seed {
    return copySeed(this.#seed);
  }

  /** Returns 32 bits in [0, 1). */
  random(): number {
    let index = this.#index;
    if (index >= SIZE) {
      twist(this.#words);
      index = 0;
    }
    this.#index = index + 1;
    let word = this.#words[index];
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return ((word ^ (word >>> 18)) >>> 0) / 2 ** 32;
  }

  /** Returns the child named by `keys`. It depends on the whole seed, not on its 32-bit form. */
  fork(...keys: ForkKey[]): XoshiroSource {
    return new XoshiroSource(childSeed(this.#mixed, keys));
  }

  /** Returns the seed and the position, as JSON. */
  getState(): SavedState {
    return saveState<Data>(KIND, [saveSeed(this.#seed), this.#index, [...this.#words]]);
  }

  /** Takes over the seed and the position of a saved state. */
  setState(state: SavedState): void {
    const [seed, index, words] = openState<Data>(KIND, state);
    this.#seed = openSeed(seed);
    this.#mixed = mixSeed(this.#seed);
    this.#index = index;
    this.#words.set(words);
  }
}
