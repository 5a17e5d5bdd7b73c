import { checkInteger, checkObject } from '../core/checks.js';
import { acceptDigest } from './digest.js';
import {
  DEFAULT_MAX_ROUNDS,
  linkFunction,
  MAX_ROUNDS,
  PROGRESS_INTERVAL,
  type LinkOptions,
} from './links.js';

/** How to search along a chain. */
export interface FindRoundOptions extends LinkOptions {
  /** How many hashes to try, up to a billion. The default is ten million. */
  maxRounds?: number;
}

/**
 * Returns the round, from 1, that `hash` has in the chain behind `commitment`, or undefined if it
 * does not lead there within `maxRounds`. The commitment itself is no round.
 */
export function findRound(
  hash: string,
  commitment: string,
  options: FindRoundOptions = {},
): number | undefined {
  let link = acceptDigest('findRound', 'hash', hash);
  const target = acceptDigest('findRound', 'commitment', commitment);
  checkObject('findRound', 'options', options, ['link', 'maxRounds', 'onProgress']);
  const { maxRounds = DEFAULT_MAX_ROUNDS, onProgress } = options;
  checkInteger('findRound', 'maxRounds', maxRounds, 1, MAX_ROUNDS);
  const next = linkFunction('findRound', options);
  if (link === target) return undefined;

  for (let round = 1; round <= maxRounds; round++) {
    link = next(link);
    if (link === target) return round;
    if (round % PROGRESS_INTERVAL === 0) onProgress?.(round, maxRounds);
  }
  return undefined;
}
