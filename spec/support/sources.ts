import { Generator, HmacSource, MersenneTwisterSource, XoshiroSource } from '../../src/index.js';

export const SEEDS = { serverSeed: 'an unrevealed server seed', clientSeed: 'lucky 7' };
export const LARGEST = 1 - 2 ** -53;

/** Sources with a public seed. */
export const FORKABLE = {
  twister: (seed = 'spec') => new MersenneTwisterSource(seed),
  xoshiro: (seed = 'spec') => new XoshiroSource(seed),
};

/** Sources with a secret. Another `secret` gives another stream. */
export const KEYED = {
  hmac: (secret = SEEDS.serverSeed) => new HmacSource({ ...SEEDS, serverSeed: secret }),
};

export const SEEDED = { ...FORKABLE, ...KEYED };

/** A generator whose source returns `values` over and over. */
export function scripted(...values) {
  let next = 0;
  return new Generator(() => values[next++ % values.length]);
}
