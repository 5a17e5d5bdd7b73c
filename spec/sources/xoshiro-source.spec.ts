import { expect } from 'chai';
import { saveState } from '../../src/core/state.js';
import { XoshiroSource } from '../../src/index.js';
import { times } from '../support/lists.js';

describe('XoshiroSource', () => {
  it('gives the reference words from the state 1, 2, 3, 4', () => {
    const source = new XoshiroSource();
    source.setState(saveState('xoshiro128**', [0, 1, 2, 3, 4]));
    // The output of Blackman and Vigna's xoshiro128starstar.c.
    expect(times(10, () => source.randomBelow(2 ** 32))).to.deep.equal([
      11520, 0, 5927040, 70819200, 2031721883, 1637235492, 1287239034, 3734860849, 3729100597,
      4258142804,
    ]);
  });
});
