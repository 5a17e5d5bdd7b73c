import { checkInteger, checkText } from '../core/checks.js';
import { wrongType } from '../core/errors.js';
import { acceptDigest } from '../fair/digest.js';
import { findGame } from '../fair/games/find-game.js';
import { resolveParams } from '../fair/games/resolve-params.js';

/** The most characters in one line, row or JSON item. The largest receipt is under half of it. */
export const MAX_RECORD = 4_000_000;

/** What a record says decided its bet. A crash round's hash and salt stand in for the two seeds. */
export interface Seeds {
  serverSeed?: string;
  /** In lower case. */
  serverSeedHash?: string;
  clientSeed: string;
  /** A crash round has none. */
  nonce?: number;
  /** The record has a place for its server seed, and leaves it empty. */
  withheld?: boolean;
}

/** What a record says happened. */
export interface Claim {
  game: string;
  /** Checked, with defaults. */
  params: Record<string, unknown>;
  outcome: unknown;
  /** Whether a person may have typed the outcome, as a site showed it. */
  typed?: boolean;
}

/** One record of a file. With `seeds` and no `claim`, it cannot be checked but still uses its nonce. */
export interface Entry {
  line: number;
  /** It is no casino bet. */
  skipped?: true;
  id?: string;
  /** The id of a table's row, which may be a row number and so is compared with its own kind alone. */
  rowId?: string;
  seeds?: Seeds;
  claim?: Claim;
  /** Why there is no claim. */
  problem?: string;
  /** Where there is no claim, the record's content, by which its repeats are known. */
  raw?: string;
}

/** Turns text into entries, a piece at a time. */
export interface EntryReader {
  push(text: string): void;
  end(): void;
}

/** A file that cannot be read at all. */
export class UnreadableFile extends Error {}

/** What the messages of the library's checks start with when they are about a record. */
export const UNREADABLE = 'unreadable';

/** Lets `fill` read as much of a record as it can. What it throws becomes the entry's problem. */
export function readEntry(line: number, raw: () => string, fill: (entry: Entry) => void): Entry {
  const entry: Entry = { line };
  try {
    fill(entry);
  } catch (error) {
    if (!(error instanceof RangeError || error instanceof TypeError)) throw error;
    entry.problem = error.message;
  }
  if (entry.problem !== undefined && entry.seeds) entry.raw = raw();
  return entry;
}

type Fields = Partial<Record<keyof Seeds | 'hash' | 'salt', unknown>>;

function readSecret(name: string, secret: unknown, commitment: unknown): Omit<Seeds, 'clientSeed'> {
  if (secret != null) checkText(UNREADABLE, name, secret, 1);
  // A commitment is no seed: spaces around it change nothing.
  const digest = typeof commitment === 'string' ? commitment.trim() : commitment;
  return {
    serverSeed: secret ?? undefined,
    serverSeedHash: digest == null ? undefined : acceptDigest(UNREADABLE, 'serverSeedHash', digest),
  };
}

/** Checks the seeds of a bet. */
export function readBetSeeds({ serverSeed, serverSeedHash, clientSeed, nonce }: Fields): Seeds {
  checkText(UNREADABLE, 'clientSeed', clientSeed);
  checkInteger(UNREADABLE, 'nonce', nonce);
  const secret = readSecret('serverSeed', serverSeed, serverSeedHash);
  return {
    serverSeed: secret.serverSeed,
    serverSeedHash: secret.serverSeedHash,
    clientSeed,
    nonce,
  };
}

/** Checks the hash and the salt of a crash round. */
export function readCrashSeeds(fields: Fields, needsSalt: boolean): Seeds {
  const salt = needsSalt ? fields.salt : '';
  checkText(UNREADABLE, 'salt', salt);
  return {
    ...readSecret('hash', fields.hash ?? fields.serverSeed, fields.serverSeedHash),
    clientSeed: salt,
  };
}

/** Checks a game and its parameters, and that there is an outcome. */
export function readClaim(game: unknown, params: unknown, outcome: unknown): Claim {
  const resolved = resolveParams(UNREADABLE, findGame(UNREADABLE, game), params);
  if (outcome == null) throw wrongType(UNREADABLE, 'outcome', 'a result', outcome);
  return { game: game as string, params: resolved, outcome };
}
