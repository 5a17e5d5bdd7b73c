/**
 * Provably fair games: commit, play, explain and verify.
 *
 * @module verism/fair
 */
export { commit, createServerSeed } from './commitment.js';
/** The games of the Go package github.com/pastc/vero, with its argument orders and results. */
export * as vero from './vero.js';
