import { expect } from 'chai';
import fc from 'fast-check';
import { Generator } from '../../src/index.js';
import { ascending, times, upTo } from '../support/lists.js';
import { LARGEST, scripted } from '../support/sources.js';
import { expectChances } from '../support/statistics.js';

describe('weighted picks', () => {
  it('always give the only item with a weight', () => {
    for (const weight of [100, 0.1551542617907946]) {
      for (const rng of [new Generator(1), scripted(0), scripted(LARGEST)]) {
        expectChances([1, 0], 1000, () => rng.chooseWeighted([0, 1], [weight, 0]));
      }
    }
  });

  for (const unit of [1, Number.MIN_VALUE, 1e-310, 5e307]) {
    it(`keep their proportions in units of ${unit}`, () => {
      const rng = new Generator(1);
      const weights = [1, 0, 2, 3].map((weight) => weight * unit);
      const chances = [1 / 6, 0, 2 / 6, 3 / 6];
      expectChances(chances, 30_000, () => rng.chooseWeighted(upTo(4), weights));
      const pairs = chances.flatMap((p, i) =>
        chances.map((q, j) => (i === j ? 0 : (p * q) / (1 - p))),
      );
      expectChances(pairs, 30_000, () =>
        rng.sampleWeighted(upTo(4), weights, 2).reduce((a, b) => a * 4 + b),
      );
    });
  }

  it('keep small weights in proportion once a huge one is taken', () => {
    const rng = new Generator(1);
    expectChances(
      [0, 0.25, 0.75],
      10_000,
      () => rng.sampleWeighted(upTo(3), [1e300, 1e-300, 3e-300], 2)[1],
    );
  });

  it('never draw a zero weight, whatever the source returns', () => {
    const weight = fc.oneof(
      fc.constant(0),
      fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }),
    );
    const lists = fc.array(weight).filter((weights) => weights.some(Boolean));
    const property = fc.property(
      lists,
      fc.constantFrom(0, 0.5, 1 - 2 ** -32, LARGEST),
      (weights, value) => {
        const items = upTo(weights.length);
        const possible = items.filter((i) => weights[i] > 0);
        expect(possible).to.include(scripted(value).chooseWeighted(items, weights));
        expect(
          ascending(scripted(value).sampleWeighted(items, weights, possible.length)),
        ).to.deep.equal(possible);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  it('make chance(0) never and chance(1) always', () => {
    expect([scripted(0).chance(0), scripted(LARGEST).chance(1)]).to.deep.equal([false, true]);
  });

  it('ignore the curve', () => {
    const draw = (rng) =>
      times(20, () => [
        rng.chance(0.5),
        rng.chooseWeighted([1, 2], [1, 1]),
        rng.sampleWeighted([1, 2], [1, 1], 1),
      ]);
    expect(draw(new Generator(1).weightFront())).to.deep.equal(draw(new Generator(1)));
  });
});
