import { expect } from 'chai';
import { inspect } from 'node:util';
import { CryptoSource, Generator, MathRandomSource } from '../../src/index.js';
import { ascending, throughJson, times, upTo } from '../support/lists.js';
import { FORKABLE, KEYED, SEEDED, SEEDS } from '../support/sources.js';
import { expectUniform } from '../support/statistics.js';

const next = (rng, count = 5) => times(count, () => rng.random());

/** Feeds the system's two generators from a seed, so that their statistics repeat too. */
function seedTheSystem() {
  const { random } = Math;
  beforeEach(() => {
    const feed = FORKABLE.xoshiro('system');
    Math.random = () => feed.random();
    crypto.getRandomValues = (words) => {
      words.forEach((_, i) => (words[i] = feed.randomBelow(2 ** 32)));
      return words;
    };
  });
  afterEach(() => {
    Math.random = random;
    delete crypto.getRandomValues;
  });
}

const STATELESS = {
  MathRandomSource: () => new MathRandomSource(),
  CryptoSource: () => new CryptoSource(),
  Math: () => Math,
  'a function with 32 bits': () => {
    const twister = FORKABLE.twister();
    return () => twister.random();
  },
};

for (const [name, make] of Object.entries({ ...SEEDED, ...STATELESS })) {
  describe(`laws of every source: ${name}`, () => {
    seedTheSystem();

    it('draws uniform, unrelated fractions', () => {
      const rng = new Generator(make());
      const eighth = () => Math.floor(rng.random() * 8);
      expectUniform(64, 30_000, () => eighth() * 8 + eighth());
    });

    for (const range of [2 ** 20 + 1, 3 * 2 ** 30, 3 * 2 ** 51, 2 ** 53 - 1, 2 ** 53]) {
      it(`has no bias and no empty low bits in a range of ${range}`, () => {
        const rng = new Generator(make());
        const values = times(12_000, () => rng.randomInt(range));
        expectUniform(12, values.length, (i) => Math.floor((values[i] / range) * 12));
        expectUniform(48, values.length, (i) => values[i] % 48);
      });
    }

    it('favours none of the 24 orders of four items', () => {
      const rng = new Generator(make());
      const orders = [];
      expectUniform(24, 24_000, () => {
        const order = rng.shuffle(upTo(4)).join('');
        return orders.includes(order) ? orders.indexOf(order) : orders.push(order) - 1;
      });
    });

    it('keeps every element through a shuffle and a full sample', () => {
      const rng = new Generator(make());
      expect(ascending(rng.shuffle(upTo(50)))).to.deep.equal(upTo(50));
      expect(ascending(rng.sample(upTo(50), 50))).to.deep.equal(upTo(50));
    });
  });
}

for (const [name, make] of Object.entries(SEEDED)) {
  describe(`laws of a source with state: ${name}`, () => {
    it('repeats from the same seed and differs from another', () => {
      expect(next(make())).to.deep.equal(next(make()));
      expect(next(make('other'))).not.to.deep.equal(next(make()));
    });

    it('resumes through JSON from every offset', () => {
      const stream = next(make(), 1303);
      const saver = new Generator(make());
      const loader = new Generator(name in FORKABLE ? make('other') : make());
      for (let offset = 0; offset < 1300; offset++) {
        loader.setState(throughJson(saver.getState()));
        expect(next(loader, 3)).to.deep.equal(stream.slice(offset, offset + 3));
        saver.random();
      }
    });

    it('refuses a damaged or foreign state and changes nothing', () => {
      const rng = new Generator(make());
      const good = rng.getState();
      const edit = (i, value) => ({ ...good, data: good.data.with(i, value) });
      const bad = [
        ...[undefined, null, 7, 'text', [], {}, { ...good, version: 2 }],
        ...Object.keys(good).map((key) => ({ ...good, [key]: undefined })),
        ...good.data.flatMap((_, i) => [edit(i, null), edit(i, 12345)]),
        { ...good, data: good.data.slice(1) },
        ...Object.keys(SEEDED).flatMap((other) =>
          other === name ? [] : SEEDED[other]().getState(),
        ),
      ];
      rng.random();
      for (const state of bad) expect(() => rng.setState(state)).to.throw(/^setState: state/);
      expect(next(rng)).to.deep.equal(next(make(), 6).slice(1));
    });
  });
}

for (const [name, make] of Object.entries(FORKABLE)) {
  describe(`laws of a source with a public seed: ${name}`, () => {
    it('resumes its seed and forks from a state', () => {
      for (const seed of [0, -0, 0.1, '', '12', '\ud800', 12n, -(2n ** 80n), [12], [-1, 2]]) {
        const saver = new Generator(make(seed));
        const loader = new Generator(make('other'));
        loader.setState(throughJson(saver.getState()));
        expect(loader.seed).to.deep.equal(saver.seed);
        expect(next(loader.fork('a', 1))).to.deep.equal(next(saver.fork('a', 1)));
      }
    });

    it('tells apart seeds that other libraries confuse', () => {
      const seeds = [
        0,
        '',
        0.1,
        0.2,
        1,
        1.5,
        [0],
        [0, 1],
        [0, 2],
        0n,
        2n ** 32n,
        2n ** 64n,
        -1n,
        1n,
      ];
      const firsts = seeds.map((seed) => make(seed).random());
      expect(new Set(firsts).size).to.equal(seeds.length);
      expect(seeds.map((seed) => make(seed).random())).to.deep.equal(firsts);
    });

    it('is not changed through an array that it took or gave', () => {
      const seed = [1, 2];
      const source = make(seed);
      seed[0] = source.seed[0] = source.getState().data[0][0] = 9;
      expect(source.seed).to.deep.equal([1, 2]);
    });
  });
}

for (const [name, make] of Object.entries(KEYED)) {
  describe(`laws of a source with a secret: ${name}`, () => {
    it('never shows it', () => {
      const rng = new Generator(make());
      const shown = [rng, rng.source, rng.getState()]
        .flatMap((x) => [
          JSON.stringify(x),
          inspect(x, { showHidden: true, getters: true, depth: 9 }),
        ])
        .join();
      expect(shown).not.to.include(SEEDS.serverSeed);
      expect(shown).not.to.include(Buffer.from(SEEDS.serverSeed).toString('hex'));
      expect(rng.seed).to.equal(undefined);
    });

    it('refuses to fork', () => {
      expect(() => new Generator(make()).fork('a')).to.throw(TypeError, /secret/);
    });

    it('refuses a state saved under another secret', () => {
      expect(() => make().setState(make('other').getState())).to.throw(RangeError, /same seeds/);
    });
  });
}

describe('a source with no state', () => {
  it('has no seed, and says why it cannot fork or save', () => {
    for (const make of Object.values(STATELESS)) {
      const rng = new Generator(make());
      expect(rng.seed).to.equal(undefined);
      expect(() => rng.fork(1)).to.throw(TypeError, /no seed/);
      expect(() => rng.getState()).to.throw(TypeError, /no state/);
      expect(() => rng.setState({})).to.throw(TypeError, /no state/);
    }
  });
});
