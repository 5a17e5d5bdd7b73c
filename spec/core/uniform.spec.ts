import { expect } from 'chai';
import fc from 'fast-check';
import { scaleWord } from '../../src/core/uniform.js';

describe('scaleWord', () => {
  it('agrees with exact 64-bit arithmetic', () => {
    const word = fc.integer({ min: 0, max: 2 ** 32 - 1 });
    const property = fc.property(word, word, (w, r) => {
      const range = BigInt(r + 1);
      const product = BigInt(w) * range;
      const rejected = product % 2n ** 32n < 2n ** 32n % range;
      expect(scaleWord(w, r + 1)).to.equal(rejected ? -1 : Number(product >> 32n));
    });
    fc.assert(property, { seed: 1, numRuns: 20_000 });
  });
});
