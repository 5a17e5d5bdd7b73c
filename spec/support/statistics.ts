import { expect } from 'chai';
import { times, total } from './lists.js';

/** The normal deviate that a right sampler passes once in 100,000 tests. */
const Z = 4.265;

/** Whether counts fit their chances, by chi-square with the Wilson-Hilferty threshold. */
export function fits(counts, chances) {
  const draws = total(counts);
  if (counts.some((count, i) => count > 0 && chances[i] === 0)) return false;
  const terms = chances.flatMap((p, i) =>
    p > 0 ? (counts[i] - draws * p) ** 2 / (draws * p) : [],
  );
  const freedom = terms.length - 1;
  const spread = 2 / (9 * freedom);
  return freedom === 0 || total(terms) <= freedom * (1 - spread + Z * Math.sqrt(spread)) ** 3;
}

/** Counts `draws` calls of `draw`, which returns a bin number. */
export function tally(bins, draws, draw) {
  const counts = new Array(bins).fill(0);
  for (let i = 0; i < draws; i++) {
    const bin = draw(i);
    if (counts[bin] === undefined) throw new Error(`drew ${bin}, outside ${bins} bins`);
    counts[bin]++;
  }
  return counts;
}

export function expectChances(chances, draws, draw) {
  const counts = tally(chances.length, draws, draw);
  expect(fits(counts, chances), `counts ${counts.slice(0, 40)}`).to.equal(true);
}

export function expectUniform(bins, draws, draw) {
  expectChances(
    times(bins, () => 1 / bins),
    draws,
    draw,
  );
}
