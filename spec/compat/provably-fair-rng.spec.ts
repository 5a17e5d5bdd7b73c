import { expect } from 'chai';
import pfRng from '../../src/compat/provably-fair-rng.js';
import { CipherSource, Generator } from '../../src/index.js';
import { readJson } from '../support/files.js';
import { times } from '../support/lists.js';
import { expectUniform } from '../support/statistics.js';

const key = Buffer.alloc(32, 1);
const fresh = () => pfRng(key, Buffer.alloc(8));

describe('provably-fair-rng', () => {
  readJson('spec/vectors/provably-fair-rng.json').cases.forEach(({ cipher, steps, ...hex }, i) => {
    const [key, nonce] = [hex.key, hex.nonce].map((text) => Buffer.from(text, 'hex'));
    const make = pfRng[cipher] ?? pfRng;

    it(`repeats the original's results and counters: case ${i}, ${cipher}`, () => {
      const rng = make(key, nonce);
      expect([make.KEYBYTES, make.NONCEBYTES]).to.deep.equal([key.length, nonce.length]);
      for (const { call, args, result, bytes, trails } of steps) {
        const got = call === 'read' ? rng(...args).toString('hex') : rng[call](...args);
        expect([got, rng.bytes, rng.trails], call).to.deep.equal([result, bytes, trails]);
      }
    });

    it(`draws as a CipherSource does: case ${i}, ${cipher}`, () => {
      const [old, rng] = [
        make(key, nonce),
        new Generator(new CipherSource({ key, nonce, cipher })),
      ];
      expect([rng.random(), rng.randomInt(1001)]).to.deep.equal([old.double(), old.uniform(1001)]);
    });
  });

  it('takes a 24-byte nonce as XChaCha20', () => {
    expect(pfRng(key, Buffer.alloc(24))(9)).to.deep.equal(pfRng.xchacha(key, Buffer.alloc(24))(9));
  });

  it('accepts ten weights of 0.1, and both names for whole weights', () => {
    const rng = fresh();
    expectUniform(10, 10_000, () => rng.weighted(times(10, () => 0.1)));
    expect(rng.weightedIntegers).to.equal(rng.weightedInteger);
  });

  it('overwrites a buffer that it is given', () => {
    const buffer = Buffer.alloc(8, 0xff);
    expect(fresh()(8, buffer)).to.equal(buffer).and.deep.equal(fresh()(8));
    expect(fresh()(3, buffer)).to.deep.equal(fresh()(3));
  });

  it('reads nothing for a refused call', () => {
    const rng = fresh();
    const calls = [
      () => rng(-1),
      () => rng(9, Buffer.alloc(8)),
      () => rng.uniform(0),
      () => rng.sample(1, 1e12),
      () => rng.sample(3, 2),
      () => rng.weighted([0]),
      () => rng.weightedInteger([0.5, 0.5]),
      () => pfRng(key, key),
    ];
    for (const call of calls) expect(call).to.throw(RangeError);
    expect([rng.bytes, rng.trails]).to.deep.equal([0, 0]);
  });
});
