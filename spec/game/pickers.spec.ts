import { expect } from 'chai';
import { chooseSoftmax, PityChance, ShuffleBag, WeightedTable } from '../../src/game/index.js';
import { Generator } from '../../src/index.js';
import { ascending, throughJson, times, total, upTo } from '../support/lists.js';
import { LARGEST, scripted } from '../support/sources.js';
import { expectChances, expectUniform } from '../support/statistics.js';

const shares = (weights) => weights.map((weight) => weight / total(weights));

describe('WeightedTable', () => {
  it('draws in proportion to ordinary, tiny and huge weights', () => {
    const weights = times(40, (i) => (i * 7) % 11);
    for (const unit of [1, 0.1, Number.MIN_VALUE, 1e307]) {
      const table = new WeightedTable(weights.map((weight, i) => [i, weight * unit]));
      const rng = new Generator(1);
      expectChances(shares(weights), 200_000, () => table.draw(rng));
    }
  });

  it('never draws a zero weight', () => {
    const table = new WeightedTable([
      ['no', 0],
      ['yes', 0.1551542617907946],
      ['no', 0],
    ]);
    expect([table.draw(scripted(0)), table.draw(scripted(LARGEST))]).to.deep.equal(['yes', 'yes']);
  });

  it('refuses bad entries', () => {
    for (const entries of [
      [],
      [['a', 0]],
      [['a', NaN]],
      [
        ['a', 2],
        ['b', -1],
      ],
    ])
      expect(() => new WeightedTable(entries)).to.throw(RangeError);
    for (const entries of [{ a: 1 }, ['ab'], [['a', '1']]])
      expect(() => new WeightedTable(entries)).to.throw(TypeError);
  });
});

describe('ShuffleBag', () => {
  it('deals all seven in each bag, with at most 12 draws between two of an item', () => {
    const [bag, rng] = [new ShuffleBag(upTo(7)), new Generator(1)];
    const drawn = times(70_000, () => bag.draw(rng));
    for (let i = 0; i < 700; i += 7)
      expect(ascending(drawn.slice(i, i + 7))).to.deep.equal(upTo(7));
    const gaps = new Set(drawn.slice(0, -14).map((item, i) => drawn.indexOf(item, i + 1) - i - 1));
    expect(ascending(gaps)).to.deep.equal(upTo(13));
    expectUniform(49, 10_000, (i) => drawn[7 * i + 1] * 7 + (drawn[7 * i + 8] ?? 0));
  });

  it('avoids a repeat across a refill, where another item exists', () => {
    const [bag, rng] = [new ShuffleBag(['a', 'a', 'b'], { avoidRepeat: true }), new Generator(1)];
    const bags = times(300, () => times(3, () => bag.draw(rng)));
    bags.slice(1).forEach((next, i) => expect(next[0]).not.to.equal(bags[i][2]));
    const single = new ShuffleBag(['a'], { avoidRepeat: true });
    expect(times(2, () => single.draw(rng))).to.deep.equal(['a', 'a']);
  });
});

describe('PityChance', () => {
  it('has the published constants', () => {
    const published = [
      [0.05, 0.003801658303553],
      [0.25, 0.084744091852316],
      [0.5, 0.302103025348741],
      [0.8, 0.75],
      [0, 0],
      [1, 1],
    ];
    for (const [p, constant] of published)
      expect(new PityChance(p).constant).to.be.closeTo(constant, 1e-15);
  });

  it('has a constant whose long-run rate is p, however small', () => {
    for (const p of [0.999, 0.66, 0.01, 0.0008, 0.0007, 1e-5]) {
      const { constant } = new PityChance(p);
      let mean = 0;
      for (let n = 1, reach = 1; reach > 1e-20; reach *= 1 - constant * n++)
        mean += n * reach * Math.min(1, constant * n);
      expect(mean * p).to.be.closeTo(1, 1e-10);
    }
    expect(new PityChance(1e-100).constant / 1e-200).to.be.closeTo(Math.PI / 2, 1e-12);
  });

  it('succeeds at its rate, and for certain in the end', () => {
    const [pity, rng] = [new PityChance(0.25), new Generator(1)];
    expectChances([0.75, 0.25], 200_000, () => Number(pity.draw(rng)));
    const unlucky = new PityChance(0.25);
    expect(times(12, () => unlucky.draw(scripted(LARGEST))).indexOf(true)).to.equal(11);
    expect(new PityChance(0).draw(scripted(0))).to.equal(false);
  });
});

describe('a bag or a pity chance in a save file', () => {
  const kinds = [
    [() => new ShuffleBag(upTo(4), { avoidRepeat: true }), new ShuffleBag(upTo(5))],
    [() => new PityChance(0.2), new PityChance(0.3)],
  ];

  it('resumes from any point', () => {
    for (const [make] of kinds) {
      const saver = make();
      for (let step = 0; step < 40; step++) {
        const loader = make();
        loader.setState(throughJson(saver.getState()));
        const [a, b] = [new Generator(step), new Generator(step)];
        expect(times(5, () => loader.draw(a))).to.deep.equal(times(5, () => saver.draw(b)));
      }
    }
  });

  it('refuses a damaged or foreign state and changes nothing', () => {
    for (const [make, other] of kinds) {
      const thing = make();
      const before = thing.getState();
      for (const state of [
        other.getState(),
        new Generator(1).getState(),
        { ...before, data: before.data.with(1, 3) },
      ]) {
        expect(() => thing.setState(state)).to.throw(RangeError);
      }
      expect(thing.getState()).to.deep.equal(before);
    }
  });
});

describe('chooseSoftmax', () => {
  const expectSoftmax = (chances, scores, options) => {
    const rng = new Generator(1);
    expectChances(chances, 30_000, () => chooseSoftmax(rng, upTo(scores.length), scores, options));
  };

  it('follows exp(score / temperature), also for large scores', () => {
    expectSoftmax(shares([1, Math.E, Math.E ** 2, 0]), [1e9, 1e9 + 2, 1e9 + 4, -Infinity], {
      temperature: 2,
    });
    expectSoftmax([0, 1], [-1e308, 1e308]);
  });

  it('takes the best at temperature 0, and draws ties', () => {
    expectSoftmax([0.5, 0, 0.5], [3, 2.999, 3], { temperature: 0 });
  });

  it('keeps to the top, and draws a tie for the last place', () => {
    const second = 1 / (1 + Math.E) / 2;
    expectSoftmax([second, 1 - 2 * second, 0, second], [1, 2, 0.9, 1], { top: 2 });
  });

  it('refuses bad scores and options before it draws', () => {
    const rng = new Generator(1);
    const calls = [
      [[NaN, 1]],
      [[Infinity, 1]],
      [[-Infinity, -Infinity]],
      [[1]],
      [[1, 2], { temperature: -1 }],
      [[1, 2], { top: 0 }],
      [[1, 2], { temp: 1 }],
    ];
    for (const args of calls)
      expect(() => chooseSoftmax(rng, ['a', 'b'], ...args)).to.throw(RangeError);
    expect(rng.random()).to.equal(new Generator(1).random());
  });
});
