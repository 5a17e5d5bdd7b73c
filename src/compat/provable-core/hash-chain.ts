import { checkInteger, checkObject } from '../../core/checks.js';
import { createServerSeed } from '../../fair/commitment.js';
import { HashChain as Chain } from '../../fair/hash-chain.js';
import { MAX_ROUNDS } from '../../fair/links.js';
import { factory, type Factory } from './factory.js';

/** The state of a chain. It holds the secret, so guard it. */
export interface HashChainState {
  /** How many hashes there are. The default is a million. */
  count: number;
  /** The secret. */
  seed: string;
  /** The current position, from 0. */
  index: number;
}

/** A cursor over a text-linked hash chain. */
export interface HashChainInstance {
  /** Returns the current hash. */
  get(): string | undefined;
  /** Returns the next hash, or undefined at the end. */
  peek(): string | undefined;
  /** Returns the previous hash, or undefined at the start. */
  last(): string | undefined;
  /** Advances, and returns the new hash with the position. It throws at the end. */
  next(): Record<'hash', string> & Omit<HashChainState, 'seed'>;
  /** Returns the state, secret included. */
  state(): HashChainState;
}

/** Makes a hash chain. A missing seed is random. */
export const HashChain: Factory<[state?: Partial<HashChainState>], HashChainInstance> = factory(
  (given = {}) => {
    checkObject('HashChain', 'state', given);
    const seed = given.seed ?? createServerSeed();
    const count = given.count ?? 1_000_000;
    let index = given.index ?? 0;
    checkInteger('HashChain', 'count', count, 1, MAX_ROUNDS);
    checkInteger('HashChain', 'index', index);
    const chain = new Chain({ seed, length: count });
    const at = (i: number): string | undefined =>
      i >= 0 && i < count ? chain.at(i + 1) : undefined;

    return {
      get: () => at(index),
      peek: () => at(index + 1),
      last: () => at(index - 1),
      next: () => {
        const hash = at(index + 1);
        if (hash === undefined)
          throw new RangeError(`next: the chain has ended, after ${count} hashes`);
        return { hash, count, index: ++index };
      },
      state: () => ({ count, seed, index }),
    };
  },
);
