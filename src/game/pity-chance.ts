import { checkNumber } from '../core/checks.js';
import { wrongValue } from '../core/errors.js';
import { openState, saveState, type SavedState } from '../core/state.js';
import { fraction } from '../core/uniform.js';
import type { Generator } from '../generator/generator.js';
import { sourceOf } from '../generator/source-of.js';

const KIND = 'pity-chance';
type Data = [p: number, misses: number];

/** The mean number of tries for one success. */
function meanTries(constant: number): number {
  const n = 1 / constant;
  if (n > 1e6) {
    // The sum below is Ramanujan's Q(n), whose expansion is exact to the last bit from here on.
    const root = Math.sqrt((Math.PI * n) / 2);
    return root - 1 / 3 + root / (12 * n) - 4 / (135 * n) + root / (288 * n * n);
  }
  let mean = 0;
  for (let tries = 1, unlucky = 1; unlucky > 1e-18; tries++) {
    mean += unlucky;
    unlucky *= 1 - constant * tries;
  }
  return mean;
}

/** Finds by bisection the constant whose long-run rate is `p`. It lies between p^2 and 2 p^2. */
function constantFor(p: number): number {
  let low = p * p;
  let high = Math.min(2 * low, p);
  for (;;) {
    const middle = (low + high) / 2;
    if (middle <= low || middle >= high) return high;
    if (meanTries(middle) * p > 1) low = middle;
    else high = middle;
  }
}

/**
 * A chance that grows with each miss and resets on a hit, so that streaks and droughts are rare. Try
 * number n succeeds with chance `min(1, constant * n)`.
 */
export class PityChance {
  /** The chance of the first try, and what each miss adds. */
  readonly constant: number;
  readonly #p: number;
  #misses = 0;

  /** `p`, from 0 to 1, is the share of tries that succeed in the long run. */
  constructor(p: number) {
    checkNumber('PityChance', 'p', p, 0, 1);
    this.#p = p;
    this.constant = constantFor(p);
  }

  /** Makes one try. It ignores the generator's curve. */
  draw(rng: Generator): boolean {
    const hit = fraction(sourceOf('PityChance.draw', rng)) < this.constant * (this.#misses + 1);
    this.#misses = hit ? 0 : this.#misses + 1;
    return hit;
  }

  /** Returns the run of misses, as JSON. */
  getState(): SavedState {
    return saveState<Data>(KIND, [this.#p, this.#misses]);
  }

  /** Resumes a state that a PityChance with the same `p` saved. */
  setState(state: SavedState): void {
    const [p, misses] = openState<Data>(KIND, state);
    if (p !== this.#p) throw wrongValue('setState', "the state's p", `${this.#p}`, p);
    this.#misses = misses;
  }
}
