import type {
  ForkableSource,
  ForkKey,
  IntegerSource,
  Seed,
  StatefulSource,
} from '../core/source.js';
import { openState, saveState, type SavedState } from '../core/state.js';
import { checkRange, joinWords, scaleWord, wideBelow } from '../core/uniform.js';
import { childSeed, mixSeed, rotate, type Mixed } from './seed-mixer.js';
import { acceptSeed, copySeed, openSeed, saveSeed, type SavedSeed } from './seed.js';

const KIND = 'xoshiro128**';
type Data = [seed: SavedSeed, a: number, b: number, c: number, d: number];

/**
 * xoshiro128** (Blackman and Vigna): small, quick to seed, and it uses every bit of any seed.
 * It is predictable, so it must not decide a bet.
 */
export class XoshiroSource implements IntegerSource, StatefulSource, ForkableSource {
  #seed: Seed;
  #mixed: Mixed;
  #a = 0;
  #b = 0;
  #c = 0;
  #d = 0;

  /** Starts from `seed`, or from system entropy. */
  constructor(seed?: Seed) {
    this.#seed = acceptSeed('XoshiroSource', seed);
    const mixed = (this.#mixed = mixSeed(this.#seed));
    this.#a = mixed[0];
    this.#b = mixed[1];
    this.#c = mixed[2];
    this.#d = mixed[3];
  }

  /** What the source was seeded with. */
  get seed(): Seed {
    return copySeed(this.#seed);
  }

  /** Returns 53 bits in [0, 1). */
  random(): number {
    return joinWords(this.#word(), this.#word());
  }

  /** Returns an exactly uniform integer in [0, `range`). */
  randomBelow(range: number): number {
    checkRange(range);
    if (range > 2 ** 32) return wideBelow(this, range);
    for (;;) {
      const value = scaleWord(this.#word(), range);
      if (value >= 0) return value;
    }
  }

  /** Returns the child named by `keys`, whatever this source has drawn. */
  fork(...keys: ForkKey[]): XoshiroSource {
    return new XoshiroSource(childSeed(this.#mixed, keys));
  }

  /** Returns the seed and the position, as JSON. */
  getState(): SavedState {
    return saveState<Data>(KIND, [saveSeed(this.#seed), this.#a, this.#b, this.#c, this.#d]);
  }

  /** Takes over the seed and the position of a saved state. */
  setState(state: SavedState): void {
    const [seed, ...words] = openState<Data>(KIND, state);
    this.#seed = openSeed(seed);
    this.#mixed = mixSeed(this.#seed);
    [this.#a, this.#b, this.#c, this.#d] = words;
  }

  #word(): number {
    const a = this.#a;
    const b = this.#b;
    const c = this.#c ^ a;
    const d = this.#d ^ b;
    this.#a = a ^ d;
    this.#b = b ^ c;
    this.#c = c ^ (b << 9);
    this.#d = rotate(d, 11);
    return Math.imul(rotate(Math.imul(b, 5), 7), 9) >>> 0;
  }
}
