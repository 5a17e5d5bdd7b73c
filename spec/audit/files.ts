import { audit } from '../../src/audit/audit.js';
import { readText } from '../support/files.js';

export const sample = (name) => readText(`spec/samples/${name}`);
export const jsonLines = (records) => records.map((record) => JSON.stringify(record)).join('\n');

export const SAMPLE_SEEDS = sample('revealed-seeds.txt').trim().split('\n');
export const NONE = {
  verified: 0,
  mismatched: 0,
  unchecked: 0,
  skipped: 0,
  duplicates: 0,
  gapCount: 0,
};
export const SAMPLE_COUNTS = {
  'bets.csv': { ...NONE, verified: 8 },
  'receipts.jsonl': { ...NONE, verified: 12 },
  'receipts-cheated.jsonl': { ...NONE, verified: 10, mismatched: 1, gapCount: 1 },
  'stake-archive.json': { ...NONE, verified: 20, skipped: 1, duplicates: 1 },
};

export const countsOf = (report) =>
  Object.fromEntries(Object.keys(NONE).map((key) => [key, report[key]]));

export function fileOf(content, name = 'file') {
  const bytes = Buffer.from(content);
  return {
    name,
    size: bytes.length,
    read: async (start, length) => bytes.subarray(start, start + length),
  };
}

/** Audits texts or Buffers as files. */
export const check = (contents, seeds = SAMPLE_SEEDS) =>
  audit(
    contents.map((content, i) => fileOf(content, `file ${i}`)),
    seeds,
  );
