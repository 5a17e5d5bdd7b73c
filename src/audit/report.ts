/** The most findings of one kind that a report lists. The counts are always whole. */
const MAX_LISTED = 10_000;

export interface Place {
  file: string;
  line: number;
  /** Which record of the file it is, from 1. Many can share a line in JSON. */
  record: number;
}

export interface Mismatch extends Place {
  game: string;
  nonce?: number;
  claimed: unknown;
  expected: unknown;
}

export interface ReusedNonce extends Place {
  nonce: number;
  /** Where the other bet on that nonce is. */
  other: Place;
}

/** The nonces from `from` to `to` are missing under one pair of seeds. */
export interface Gap {
  serverSeedHash: string;
  clientSeed: string;
  from: number;
  to: number;
}

/** Records that went unchecked for one reason, and the place of the first. */
export interface Problem extends Place {
  reason: string;
  count: number;
}

export interface Report {
  /** `failed`: a mismatch or a reused nonce. `incomplete`: none found, but not all was checked. */
  status: 'verified' | 'failed' | 'incomplete' | 'empty';
  verified: number;
  mismatched: number;
  unchecked: number;
  skipped: number;
  duplicates: number;
  reused: number;
  /** Checked bets that had no commitment to hold their server seed to. */
  uncommitted: number;
  gapCount: number;
  mismatches: Mismatch[];
  reusedNonces: ReusedNonce[];
  gaps: Gap[];
  problems: Problem[];
  warnings: string[];
}

export function emptyReport(): Report {
  return {
    status: 'empty',
    verified: 0,
    mismatched: 0,
    unchecked: 0,
    skipped: 0,
    duplicates: 0,
    reused: 0,
    uncommitted: 0,
    gapCount: 0,
    mismatches: [],
    reusedNonces: [],
    gaps: [],
    problems: [],
    warnings: [],
  };
}

/** Lists a finding if there is room. It is copied, because a piece of a file's text keeps all of it alive. */
export function list<T>(findings: T[], finding: T): T | undefined {
  if (findings.length === MAX_LISTED) return undefined;
  findings.push(structuredClone(finding));
  return findings.at(-1);
}

/** A value from a file, or the start of its JSON if that is long. */
export function abridge<T>(value: T): T | string {
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  return text.length <= 400 ? value : `${text.slice(0, 400)}...`;
}
