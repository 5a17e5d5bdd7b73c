import { expect } from 'chai';
import { Generator } from '../../src/index.js';
import { readJson } from '../support/files.js';
import { times, upTo } from '../support/lists.js';

const CURVES = {
  none: (rng) => rng,
  front: (rng) => rng.weightFront(),
  back: (rng) => rng.weightBack(),
};
const FIELDS = {
  random: (rng, count) => times(count, () => rng.random()),
  random2000th: (rng) => times(2000, () => rng.random()).at(-1),
  'randomInt(6)': (rng, count) => times(count, () => rng.randomInt(6)),
  'randomInt(-50,1000000)': (rng, count) => times(count, () => rng.randomInt(-50, 1000000)),
  choose: (rng, count, items) => times(count, () => rng.choose(items)),
  pluck: (rng, count, items) => times(count, () => rng.pluck(items)),
  'pluckCycle(limit 2)': (rng, count, items) => times(count, () => rng.pluckCycle(items, 2)),
  shuffle: (rng, _, items) => rng.shuffle(items),
};

describe('Generator against randomism', () => {
  for (const { seed, curve, ...fields } of readJson('spec/vectors/randomism.json').cases) {
    it(`draws the same from seed ${JSON.stringify(seed)} with curve ${curve}`, () => {
      for (const [field, expected] of Object.entries(fields)) {
        const rng = CURVES[curve](new Generator(seed));
        expect(FIELDS[field](rng, expected.length, upTo(10)), field).to.deep.equal(expected);
      }
    });
  }
});
