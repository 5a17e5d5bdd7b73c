import {
  CipherSource,
  Generator,
  HmacSource,
  HmacStreamSource,
  MersenneTwisterSource,
  XoshiroSource,
} from '../../src/index.js';

export const SEEDS = { serverSeed: 'an unrevealed server seed', clientSeed: 'lucky 7' };
export const LARGEST = 1 - 2 ** -53;

/** Sources with a public seed. */
export const FORKABLE = {
  twister: (seed = 'spec') => new MersenneTwisterSource(seed),
  xoshiro: (seed = 'spec') => new XoshiroSource(seed),
};

function ciphered(cipher, nonceBytes) {
  return (secret = SEEDS.serverSeed) => {
    const key = Uint8Array.from(secret.padEnd(32).slice(0, 32), (letter) => letter.charCodeAt(0));
    return new CipherSource({ cipher, key, nonce: new Uint8Array(nonceBytes).fill(7) });
  };
}

/** Sources with a secret. Another `secret` gives another stream. */
export const KEYED = {
  hmac: (secret = SEEDS.serverSeed) => new HmacSource({ ...SEEDS, serverSeed: secret }),
  'hmac-stream': (secret = SEEDS.serverSeed) =>
    new HmacStreamSource({ ...SEEDS, serverSeed: secret }),
  chacha: ciphered('chacha', 8),
  xchacha: ciphered('xchacha', 24),
  salsa: ciphered('salsa', 8),
  xsalsa: ciphered('xsalsa', 24),
};

export const SEEDED = { ...FORKABLE, ...KEYED };

/** A generator whose source returns `values` over and over. */
export function scripted(...values) {
  let next = 0;
  return new Generator(() => values[next++ % values.length]);
}
