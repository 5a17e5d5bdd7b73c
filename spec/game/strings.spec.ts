import { expect } from 'chai';
import { randomString, uuid } from '../../src/game/index.js';
import { Generator } from '../../src/index.js';
import { times } from '../support/lists.js';
import { LARGEST, scripted } from '../support/sources.js';
import { expectUniform } from '../support/statistics.js';

describe('uuid', () => {
  it('fixes the version and the variant, and no other bit', () => {
    expect(uuid(scripted(0))).to.equal('00000000-0000-4000-8000-000000000000');
    expect(uuid(scripted(LARGEST))).to.equal('ffffffff-ffff-4fff-bfff-ffffffffffff');
    const rng = new Generator(1);
    expect(new Set(times(10_000, () => uuid(rng))).size).to.equal(10_000);
  });
});

describe('randomString', () => {
  it('draws whole code points evenly', () => {
    const letters = [...randomString(new Generator(1), 9000, 'a🎲é')];
    expectUniform(3, 9000, (i) => ['a', '🎲', 'é'].indexOf(letters[i]));
    expect(randomString(new Generator(1), 500)).to.match(/^[A-Za-z0-9]{500}$/);
  });

  it('refuses a huge length and an empty alphabet', () => {
    expect(() => randomString(new Generator(1), 1e12)).to.throw(RangeError, /length/);
    expect(() => randomString(new Generator(1), 1, '')).to.throw(RangeError, /alphabet/);
  });
});
