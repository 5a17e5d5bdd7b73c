import { expect } from 'chai';
import fc from 'fast-check';
import { commit, vero } from '../../src/fair/index.js';
import { Generator, HmacSource } from '../../src/index.js';
import { SEEDS } from '../support/sources.js';

const { serverSeed, clientSeed } = SEEDS;

describe('HmacSource', () => {
  it('makes randomInt equal vero.roll at any nonce', () => {
    const range = fc.oneof(fc.integer({ min: 1, max: 100 }), fc.integer({ min: 1, max: 2 ** 40 }));
    const property = fc.property(fc.maxSafeNat(), range, (nonce, n) => {
      const rng = new Generator(new HmacSource({ ...SEEDS, nonce }));
      expect(rng.randomInt(n)).to.equal(vero.roll(serverSeed, clientSeed, nonce, n));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('uses one nonce a game, and none for crash', () => {
    const source = new HmacSource({ ...SEEDS, nonce: 5 });
    expect(source.dice()).to.equal(vero.dice(serverSeed, clientSeed, 5));
    expect(source.crash(2)).to.equal(vero.crash(serverSeed, 2));
    expect(source.roll(37)).to.equal(vero.roll(serverSeed, clientSeed, 6, 37));
    expect(source.plinko(16)).to.equal(vero.plinko(serverSeed, clientSeed, 7, 0, 16));
    expect(source.nonce).to.equal(8);
    expect(source.serverSeedHash).to.equal(commit(serverSeed));
  });

  it('plays crash once, also across a saved state', () => {
    const [source, resumed] = [new HmacSource(SEEDS), new HmacSource(SEEDS)];
    expect(() => source.crash(101)).to.throw(RangeError, /houseEdge/);
    source.crash(1);
    resumed.setState(source.getState());
    expect(() => source.crash(1)).to.throw(/HashChain/);
    expect(() => resumed.crash(1)).to.throw(/HashChain/);
  });

  it('uses the largest nonce and will not count past it', () => {
    const source = new HmacSource({ ...SEEDS, nonce: Number.MAX_SAFE_INTEGER });
    source.random();
    expect(() => source.random()).to.throw(RangeError, /nonce/);
  });

  it('uses no nonce for a refused call', () => {
    const source = new HmacSource(SEEDS);
    expect(() => source.roll(0)).to.throw(RangeError, /^roll: maximum/);
    expect(() => source.plinko(1e12)).to.throw(RangeError, /^plinko: rows/);
    expect(source.nonce).to.equal(0);
  });

  it('refuses bad seeds without showing the secret', () => {
    expect(() => new HmacSource({ ...SEEDS, nonce: -1 })).to.throw(RangeError, /nonce/);
    expect(() => new HmacSource({ ...SEEDS, serverSeed: '' })).to.throw(RangeError, /serverSeed/);
    expect(() => new HmacSource({ serverSeed })).to.throw(TypeError, /clientSeed/);
    expect(() => new HmacSource(serverSeed)).to.throw(TypeError, /got a string$/);
    expect(() => new HmacSource({ ...SEEDS, serverSeed: 1234567 })).to.throw(/got number$/);
  });

  it('refuses a state saved under another client seed', () => {
    const other = new HmacSource({ serverSeed, clientSeed: 'other' });
    expect(() => other.setState(new HmacSource(SEEDS).getState())).to.throw(RangeError);
  });
});
