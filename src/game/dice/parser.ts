import { checkText } from '../../core/checks.js';
import { sum } from '../../core/weights.js';
import { boundsOf, explosionLimit, type Expression, type Pool } from './pool.js';

const MAX_LENGTH = 1000;
const MAX_DICE = 10_000;
const MAX_SIDES = 1_000_000;

/** The most dice, and sides, in a pool that keeps or drops. Its mean costs their product. */
const MAX_KEEP_POOL = 1000;

/**
 * Reads dice notation, in any letter case and with spaces between any two parts:
 *
 *     sum     = [sign] product {sign product}
 *     product = atom {("*" | "x") atom}
 *     atom    = number | [number] "d" (number | "%" | "F") {"!" | keep} | "(" sum ")"
 *     keep    = ("kh" | "kl" | "k" | "dh" | "dl") [number]
 */
export function parseDice(call: string, notation: string): Expression {
  checkText(call, 'notation', notation, 0, MAX_LENGTH);
  return new Parser(call, notation).whole();
}

class Parser {
  readonly #call: string;
  readonly #text: string;
  #at = 0;
  #dice = 0;

  constructor(call: string, text: string) {
    this.#call = call;
    this.#text = text;
  }

  whole(): Expression {
    const expression = this.#sum();
    if (this.#here() < this.#text.length) this.#fail('expected +, - or the end');
    return expression;
  }

  #sum(): Expression {
    let total: Expression = { constant: 0, pools: [] };
    let sign = this.#take('+', '-') ?? '+';
    for (;;) {
      const start = this.#here();
      const term = multiply(this.#product(), sign === '-' ? -1 : 1);
      total = { constant: total.constant + term.constant, pools: [...total.pools, ...term.pools] };
      this.#checkReach(total, start);
      const next = this.#take('+', '-');
      if (next === undefined) return total;
      sign = next;
    }
  }

  #product(): Expression {
    let product = this.#atom();
    while (this.#take('*', 'x', '×')) {
      const start = this.#here();
      const other = this.#atom();
      if (other.pools.length === 0) product = multiply(product, other.constant);
      else if (product.pools.length === 0) product = multiply(other, product.constant);
      else this.#fail('a multiplier must be a whole number, not dice', start);
      this.#checkReach(product, start);
    }
    return product;
  }

  #atom(): Expression {
    if (this.#take('(')) {
      const inner = this.#sum();
      if (!this.#take(')')) this.#fail('expected )');
      return inner;
    }
    const start = this.#here();
    const number = this.#number();
    if (this.#take('d')) return { constant: 0, pools: [this.#pool(number ?? 1, start)] };
    return { constant: number ?? this.#fail('expected a number or dice'), pools: [] };
  }

  #pool(count: number, start: number): Pool {
    this.#dice += count;
    if (count < 1 || this.#dice > MAX_DICE) this.#fail(`a roll takes 1 to ${MAX_DICE} dice`, start);
    const sidesAt = this.#here();
    const special = this.#take('%', 'f');
    const sides = special ? (special === '%' ? 100 : 3) : this.#number();
    if (sides === undefined) this.#fail('expected the number of sides, % or F');
    if (sides < 1 || sides > MAX_SIDES) this.#fail(`a die has 1 to ${MAX_SIDES} sides`, sidesAt);

    const lowest = special === 'f' ? -1 : 1;
    const pool = { count, sides, lowest, explosions: 0, keep: count, keepHighest: true, factor: 1 };
    const exploded = this.#explode(pool);
    this.#keep(pool);
    if (!exploded) this.#explode(pool);
    return pool;
  }

  #explode(pool: Pool): boolean {
    const start = this.#here();
    if (!this.#take('!')) return false;
    if (pool.sides === 1) this.#fail('a die with one side would explode for ever', start);
    if (pool.lowest < 1) this.#fail('a Fate die cannot explode', start);
    pool.explosions = explosionLimit(pool.sides);
    return true;
  }

  #keep(pool: Pool): void {
    const start = this.#here();
    const action = this.#take('k', 'd');
    if (action === undefined) return;
    const end = this.#take('h', 'l');
    if (action === 'd' && end === undefined)
      this.#fail('expected h or l, to drop the highest or lowest');
    const amountAt = this.#here();
    const amount = this.#number() ?? 1;
    pool.keep = action === 'k' ? amount : pool.count - amount;
    pool.keepHighest = action === 'k' ? end !== 'l' : end === 'l';
    if (pool.keep < 1 || pool.keep > pool.count) {
      this.#fail(`1 to ${pool.count} dice must be left to count`, amountAt);
    }
    if (pool.count > MAX_KEEP_POOL || pool.sides > MAX_KEEP_POOL) {
      this.#fail(
        `keep and drop take at most ${MAX_KEEP_POOL} dice of ${MAX_KEEP_POOL} sides`,
        start,
      );
    }
  }

  #number(): number | undefined {
    const start = this.#here();
    const digits = /^\d+/.exec(this.#text.slice(start))?.[0];
    if (digits === undefined) return undefined;
    if (!Number.isSafeInteger(Number(digits))) this.#fail('the number is too large');
    this.#at += digits.length;
    return Number(digits);
  }

  #checkReach({ constant, pools }: Expression, start: number): void {
    const reach =
      Math.abs(constant) + sum(pools.map((pool) => Math.max(...boundsOf(pool).map(Math.abs))));
    if (reach > Number.MAX_SAFE_INTEGER) this.#fail('the total could pass 2^53', start);
  }

  /** Skips spaces and returns the offset of the next part. */
  #here(): number {
    while (/\s/.test(this.#text.charAt(this.#at))) this.#at++;
    return this.#at;
  }

  #take(...choices: string[]): string | undefined {
    const next = this.#text.charAt(this.#here()).toLowerCase();
    if (!choices.includes(next)) return undefined;
    this.#at++;
    return next;
  }

  #fail(reason: string, at = this.#here()): never {
    const from = Math.max(at - 40, 0);
    const shown = this.#text.slice(from, at + 20).replace(/\p{C}/gu, ' ');
    const pointer = `${' '.repeat(at - from)}^`;
    throw new RangeError(
      `${this.#call}: ${reason}, at position ${at + 1}\n  ${shown}\n  ${pointer}`,
    );
  }
}

function multiply({ constant, pools }: Expression, by: number): Expression {
  return {
    constant: constant * by,
    pools: pools.map((pool) => ({ ...pool, factor: pool.factor * by })),
  };
}
