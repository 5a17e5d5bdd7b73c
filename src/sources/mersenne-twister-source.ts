import MersenneTwister from 'mersenne-twister';
import stringHash from 'string-hash';
import type {
  ForkableSource,
  ForkKey,
  IntegerSource,
  Seed,
  StatefulSource,
} from '../core/source.js';
import { openState, saveState, type SavedState } from '../core/state.js';
import { checkRange, wideBelow } from '../core/uniform.js';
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

/**
 * MT19937, the default source, with the same stream as the `mersenne-twister` package.
 * It is predictable, so it must not decide a bet.
 */
export class MersenneTwisterSource implements IntegerSource, StatefulSource, ForkableSource {
  #seed: Seed;
  #mixed: Mixed;
  #index = 0;
  readonly #words = new Int32Array(SIZE);

  /** Starts from `seed`, or from system entropy. An integer or a string gives it only 32 bits. */
  constructor(seed?: Seed) {
    this.#seed = acceptSeed('MersenneTwisterSource', seed);
    this.#mixed = mixSeed(this.#seed);
    this.#words.set(new MersenneTwister(packageSeed(this.#seed)).mt);
  }

  /** What the source was seeded with. */
  get seed(): Seed {
    return copySeed(this.#seed);
  }

  /** Returns 32 bits in [0, 1). */
  random(): number {
    // Twisting each word just before its use gives the same stream as twisting all 624 at once.
    const words = this.#words;
    const index = this.#index;
    const next = index === SIZE - 1 ? 0 : index + 1;
    const far = words[index < SIZE - SHIFT ? index + SHIFT : index + SHIFT - SIZE];
    const joined = (words[index] & 0x80000000) | (words[next] & 0x7fffffff);
    let word = far ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
    words[index] = word;
    this.#index = next;
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return ((word ^ (word >>> 18)) >>> 0) / 2 ** 32;
  }

  /** Returns `floor(random() * range)` up to a range of 2^20, and an exactly uniform integer above. */
  randomBelow(range: number): number {
    // The default rule of `integerBelow`, without its check of a foreign source's fraction.
    if (Number.isInteger(range) && range > 0 && range <= 2 ** 20)
      return (this.random() * range) | 0;
    checkRange(range);
    return wideBelow(this, range);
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
