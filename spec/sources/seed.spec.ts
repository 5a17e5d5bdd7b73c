import { expect } from 'chai';
import { createServerSeed } from '../../src/fair/index.js';
import { CryptoSource, Generator, XoshiroSource } from '../../src/index.js';
import { mixSeed } from '../../src/sources/seed-mixer.js';
import { times } from '../support/lists.js';
import { expectUniform } from '../support/statistics.js';

describe('seeds', () => {
  it('differ between unseeded generators made together, and replay them', () => {
    const made = times(2000, () => new Generator());
    expect(new Set(made.map((rng) => String(rng.seed))).size).to.equal(2000);
    expect(new Generator(made[0].seed).random()).to.equal(made[0].random());
    expect(new CryptoSource().random()).not.to.equal(new CryptoSource().random());
  });

  it('are refused when they name no stream', () => {
    for (const seed of [NaN, Infinity, [], [0.5], [2 ** 32], 'x'.repeat(1e6 + 1)]) {
      expect(() => new Generator(seed)).to.throw(RangeError, /^Generator: seed/);
    }
    for (const seed of [null, true, {}, ['1'], new Array(2), Symbol()]) {
      expect(() => new Generator(seed)).to.throw(TypeError, /^Generator: /);
    }
  });

  it('come from Math.random without crypto, but secrets never do', () => {
    const original = Object.getOwnPropertyDescriptor(globalThis, 'crypto');
    Object.defineProperty(globalThis, 'crypto', { value: undefined, configurable: true });
    try {
      expect(new Generator().seed).not.to.deep.equal(new Generator().seed);
      expect(() => createServerSeed()).to.throw(/getRandomValues/);
      expect(() => new CryptoSource()).to.throw(/getRandomValues/);
    } finally {
      Object.defineProperty(globalThis, 'crypto', original);
    }
  });

  it('flip each mixed bit half the time when one seed bit flips', () => {
    for (const bit of [0, 15, 30]) {
      const pairs = times(2000, (i) => [mixSeed(i << 16), mixSeed((i << 16) ^ (1 << bit))]);
      for (let lane = 0; lane < 4; lane++) {
        for (const shift of [0, 14, 28]) {
          expectUniform(16, 2000, (i) => ((pairs[i][0][lane] ^ pairs[i][1][lane]) >>> shift) & 15);
        }
      }
    }
  });
});

describe('neighbouring streams', () => {
  const world = new Generator(1);
  const neighbours = {
    'xoshiro seeds': (i) => [new XoshiroSource(2 * i), new XoshiroSource(2 * i + 1)],
    'numbered forks': (i) => [world.fork('room', 2 * i), world.fork('room', 2 * i + 1)],
    'mirrored forks': (i) => [world.fork(i, -i - 1), world.fork(-i - 1, i)],
    'siblings over many seeds': (i) => ['a', 'b'].map((key) => new XoshiroSource(i).fork(key)),
    'parents and children': (i) => [new XoshiroSource(i), new XoshiroSource(i).fork(0)],
  };
  for (const [name, pair] of Object.entries(neighbours)) {
    it(`have unrelated first draws: ${name}`, () => {
      const firsts = times(50_000, (i) => pair(i).map((rng) => rng.random()));
      for (const scale of [16, 2 ** 27]) {
        const digit = (n) => Math.floor(n * scale) % 16;
        expectUniform(256, firsts.length, (i) => digit(firsts[i][0]) * 16 + digit(firsts[i][1]));
      }
      expect(new Set(firsts.flat()).size).to.equal(100_000);
    });
  }
});
