import { commit, play } from '../../src/fair/index.js';

/** The honest receipt for an input of `play`, without its secret. */
export function receiptFor(input) {
  const { serverSeed, hash, ...open } = input;
  return { version: 1, ...open, serverSeedHash: commit(serverSeed ?? hash), outcome: play(input) };
}
