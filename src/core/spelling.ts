import { wrongValue } from './errors.js';

/** The Levenshtein distance between two texts. */
export function editDistance(a: string, b: string): number {
  let above = [...Array<undefined>(b.length + 1).keys()];
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length];
}

/**
 * Refuses a key that looks like a slip for an optional one that is missing, which would silently take
 * its default. Other keys are allowed, so that a whole record of a bet can be passed.
 */
export function checkSpelling(call: string, given: object, optional: readonly string[]): void {
  for (const name of optional) {
    if (name in given) continue;
    const slip = Object.keys(given).find(
      (key) =>
        key[0]?.toLowerCase() === name[0] &&
        Math.abs(key.length - name.length) <= 1 &&
        editDistance(key, name) <= 1,
    );
    if (slip) throw wrongValue(call, `the key for ${name}`, `spelt "${name}"`, slip);
  }
}
