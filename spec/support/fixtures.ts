import { expect } from 'chai';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, ROOT } from './files.js';
import { throughJson } from './lists.js';

/**
 * The entry `key` of a file in spec/fixtures. With ADD_FIXTURES=1 a missing entry is recorded from
 * `make`. An entry that exists is never rewritten.
 */
export function fixture(file, key, make) {
  const path = `spec/fixtures/${file}`;
  const entries = existsSync(join(ROOT, path)) ? readJson(path) : {};
  if (!(key in entries) && process.env.ADD_FIXTURES) {
    entries[key] = throughJson(make());
    const lines = Object.entries(entries).map((pair) =>
      pair.map((x) => JSON.stringify(x)).join(': '),
    );
    writeFileSync(join(ROOT, path), `{\n${lines.sort().join(',\n')}\n}\n`);
  }
  expect(key in entries, `${path} has no "${key}"; record it with ADD_FIXTURES=1`).to.equal(true);
  return entries[key];
}

export function expectStored(file, key, value) {
  expect(throughJson(value), key).to.deep.equal(fixture(file, key, () => value));
}
