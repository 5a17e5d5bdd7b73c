/**
 * Provably fair games: commit, play, explain and verify.
 *
 * @module verism/fair
 */
export { commit, createServerSeed } from './commitment.js';
/** The games of the Go package github.com/pastc/vero, with its argument orders and results. */
export * as vero from './vero.js';
export { findRound, type FindRoundOptions } from './find-round.js';
export { HashChain, type HashChainOptions } from './hash-chain.js';
export type { LinkOptions } from './links.js';
export { explain, play, type Step } from './play.js';
export type {
  BetGame,
  BetSeeds,
  CrashReceipt,
  CrashSeeds,
  Game,
  GameChoice,
  GameReceipt,
  Outcome,
  Params,
  PlayInput,
  Receipt,
} from './types.js';
export { verify, type Verdict } from './verify.js';
