import { expect } from 'chai';
import { Generator } from '../src/index.js';
import { DRAWS } from './support/draws.js';
import { expectStored } from './support/fixtures.js';
import { times } from './support/lists.js';
import { FORKABLE, KEYED, SEEDED } from './support/sources.js';

const methodsOf = (type) => Object.getOwnPropertyNames(type.prototype);

describe('stored values', () => {
  it('cover every method of Generator that draws', () => {
    const still = ['constructor', 'source', 'seed', 'clone', 'getState', 'setState'];
    const drawing = methodsOf(Generator).filter((name) => !still.includes(name));
    expect(DRAWS).to.include.keys(drawing.map((name) => `Generator.${name}`));
  });

  for (const [name, draw] of Object.entries(DRAWS)) {
    it(`hold for ${name} on every seeded source, with the draw that follows`, () => {
      for (const [source, make] of Object.entries(SEEDED)) {
        const rng = new Generator(make());
        expectStored('values.json', `${name} ${source}`, [times(3, () => draw(rng)), rng.random()]);
      }
    });
  }

  it('hold for every kind of seed', () => {
    const seeds = [0, -7, 2 ** 40, 0.1, '', 'é🎲!', 5n, -(2n ** 70n), [1], [-1, 2 ** 32 - 1, 3]];
    for (const [source, make] of Object.entries(FORKABLE)) {
      const firsts = seeds.map((seed) => [make(seed).random(), make(seed).fork('a').random()]);
      expectStored('values.json', `seeds ${source}`, firsts);
    }
  });

  it("hold for HmacSource's own games", () => {
    const source = KEYED.hmac();
    const played = [source.dice(), source.roll(15), source.plinko(16), source.crash(1)];
    expectStored('values.json', 'HmacSource games', [played, source.random()]);
  });
});
