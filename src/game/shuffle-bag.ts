import { checkArray, checkInteger, checkObject } from '../core/checks.js';
import { wrongType, wrongValue } from '../core/errors.js';
import type { Source } from '../core/source.js';
import { openState, saveState, type SavedState } from '../core/state.js';
import { integerBelow } from '../core/uniform.js';
import type { Generator } from '../generator/generator.js';
import { sourceOf } from '../generator/source-of.js';
import { MAX_ITEMS } from './limits.js';

const KIND = 'shuffle-bag';
type Data = [size: number, left: number[], last: number];

/** How a bag refills. */
export interface ShuffleBagOptions {
  /** Whether a refilled bag avoids starting with the item just drawn. The default is false. */
  avoidRepeat?: boolean;
}

/** Deals every item once, in random order, and then refills. So no item stays away for long. */
export class ShuffleBag<T> {
  readonly #items: T[];
  readonly #avoidRepeat: boolean;
  /** The indices still in the bag. */
  #left: number[] = [];
  /** The index drawn last, or -1. */
  #last = -1;

  /** Copies from one to ten million items. List an item twice to have it twice in each bag. */
  constructor(items: readonly T[], options: ShuffleBagOptions = {}) {
    checkArray('ShuffleBag', 'items', items);
    checkInteger('ShuffleBag', 'items.length', items.length, 1, MAX_ITEMS);
    checkObject('ShuffleBag', 'options', options, ['avoidRepeat']);
    const { avoidRepeat = false } = options;
    if (typeof avoidRepeat !== 'boolean') {
      throw wrongType('ShuffleBag', 'avoidRepeat', 'a boolean', avoidRepeat);
    }
    this.#items = [...items];
    this.#avoidRepeat = avoidRepeat;
  }

  /** Takes an item out of the bag. It ignores the generator's curve. */
  draw(rng: Generator): T {
    const source = sourceOf('ShuffleBag.draw', rng);
    const refill = this.#left.length === 0;
    const left = refill ? [...this.#items.keys()] : this.#left;
    const place = refill ? this.#firstPlace(source, left) : integerBelow(source, left.length);
    this.#last = left[place];
    left[place] = left[left.length - 1];
    left.pop();
    this.#left = left;
    return this.#items[this.#last];
  }

  /** Returns what is left in the bag, as JSON. It holds positions, not the items. */
  getState(): SavedState {
    return saveState<Data>(KIND, [this.#items.length, [...this.#left], this.#last]);
  }

  /** Resumes a state that a bag of the same items saved. */
  setState(state: SavedState): void {
    const [size, left, last] = openState<Data>(KIND, state);
    if (size !== this.#items.length) {
      throw wrongValue('setState', "the size of the state's bag", `${this.#items.length}`, size);
    }
    this.#left = [...left];
    this.#last = last;
  }

  #firstPlace(source: Source, all: number[]): number {
    const avoid = this.#avoidRepeat && this.#last >= 0;
    const others = avoid
      ? all.filter((i) => !Object.is(this.#items[i], this.#items[this.#last]))
      : [];
    const allowed = others.length > 0 ? others : all;
    return allowed[integerBelow(source, allowed.length)];
  }
}
