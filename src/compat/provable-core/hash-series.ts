import { keyHmac } from '#hashing';
import { checkInteger, checkObject, checkText } from '../../core/checks.js';
import { createServerSeed } from '../../fair/commitment.js';
import { asText } from './config.js';
import { factory, type Factory } from './factory.js';

/** The state of a series. It holds the secret, so guard it. */
export interface HashSeriesState {
  /** The secret. */
  seed: string;
  /** Public text that goes into every hash. */
  salt: string;
  /** The current position. */
  nonce: number;
}

/** One position in a series of hashes. */
export interface HashSeriesInstance {
  /** Returns HMAC-SHA256 of `salt:nonce` under `seed`. Each argument defaults to the series' own. */
  calcHash(seed?: string, salt?: string, nonce?: number): string;
  /** Returns the hash at the current nonce. */
  getHash(): string;
  /** Returns the hash at the next nonce. */
  peekHash(): string;
  /** Returns the state, secret included. */
  state(): HashSeriesState;
  /** Returns the state at the next nonce, and changes nothing. */
  next(): HashSeriesState;
}

function checkSeries(call: string, seed: string, salt: string, nonce: number): void {
  checkText(call, 'seed', seed, 1);
  asText(call, 'salt', salt);
  checkInteger(call, 'nonce', nonce);
}

/** Makes an endless series of hashes. A missing seed or salt is random. */
export const HashSeries: Factory<[state?: Partial<HashSeriesState>], HashSeriesInstance> = factory(
  (given = {}) => {
    checkObject('HashSeries', 'state', given);
    const own = {
      seed: given.seed ?? createServerSeed(),
      salt: given.salt ?? createServerSeed(),
      nonce: given.nonce ?? 0,
    };
    checkSeries('HashSeries', own.seed, own.salt, own.nonce);

    function calcHash(seed = own.seed, salt = own.salt, nonce = own.nonce): string {
      checkSeries('calcHash', seed, salt, nonce);
      return keyHmac('sha256', seed)(`${salt}:${nonce}`);
    }

    return {
      calcHash,
      getHash: () => calcHash(),
      peekHash: () => calcHash(own.seed, own.salt, own.nonce + 1),
      state: () => ({ ...own }),
      next: () => {
        checkInteger('next', 'the next nonce', own.nonce + 1);
        return { ...own, nonce: own.nonce + 1 };
      },
    };
  },
);
