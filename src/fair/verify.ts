import { sha256OfHex, sha256OfText } from '#hashing';
import { checkObject, isRecord } from '../core/checks.js';
import { wrongNumber, wrongType } from '../core/errors.js';
import { acceptDigest, isDigest } from './digest.js';
import { findGame, type AnyGame } from './games/find-game.js';
import { run } from './play.js';
import type { CrashReceipt, Game, Outcome, Receipt } from './types.js';

/** What {@link verify} found. */
export interface Verdict {
  /**
   * `'mismatch'`: the committed seed gives another outcome. `'wrong-seed'`: this is not the seed
   * that was committed to, which says nothing about the bet.
   */
  status: 'verified' | 'mismatch' | 'wrong-seed';
  /** On a mismatch, the right outcome. */
  expected?: Outcome<Game>;
}

/** Requires the one receipt format that this release reads. */
export function checkReceiptVersion(call: string, version: unknown): void {
  if (version === 1) return;
  const later = typeof version === 'number' && version > 1;
  const expected = later ? '1 (a later format needs a later verism)' : '1';
  throw wrongNumber(call, "the receipt's version", expected, version);
}

/** Whether a claim equals a true outcome. It looks no deeper than the true outcome goes. */
export function sameOutcome(expected: unknown, claimed: unknown): boolean {
  if (Array.isArray(expected)) {
    if (!Array.isArray(claimed) || claimed.length !== expected.length) return false;
    return expected.every((part, i) => sameOutcome(part, claimed[i]));
  }
  if (!isRecord(expected) || !isRecord(claimed)) return expected === claimed;
  const keys = Object.keys(expected);
  if (Object.keys(claimed).length !== keys.length) return false;
  return keys.every((key) => sameOutcome(expected[key], claimed[key]));
}

/** Whether `secret` is what a lowercase commitment binds. A crash hash may be linked as bytes. */
export function opens(game: AnyGame, secret: string, commitment: string): boolean {
  if (sha256OfText(secret) === commitment) return true;
  if (game.inputs === 'bet' || !isDigest(secret)) return false;
  const link = secret.toLowerCase();
  // A game that reads its hash as text plays differently in upper case, and no chain holds that form.
  if (link !== secret && !game.hashAsBytes) return false;
  return sha256OfText(link) === commitment || sha256OfHex(link) === commitment;
}

/**
 * Checks a receipt against the revealed server seed, or against the round's hash for a crash game.
 * That may be left out where the receipt holds it. For a crash round, `findRound` must still show
 * that the hash is in the chain.
 *
 * @throws RangeError or TypeError if the receipt is malformed or from a later format version.
 */
export function verify(receipt: Receipt | CrashReceipt, serverSeed?: string): Verdict {
  checkObject('verify', 'receipt', receipt);
  checkReceiptVersion('verify', receipt.version);
  const game = findGame('verify', receipt.game);
  if (receipt.outcome === undefined) throw wrongType('verify', 'outcome', 'a result', undefined);
  const isBet = game.inputs === 'bet';
  const commitment =
    isBet || receipt.serverSeedHash !== undefined
      ? acceptDigest('verify', 'serverSeedHash', receipt.serverSeedHash)
      : undefined;

  const own = isBet ? (receipt as Receipt).serverSeed : (receipt as CrashReceipt).hash;
  const secret = (serverSeed ?? own) as string;
  const expected = run('verify', { ...receipt, serverSeed: secret, hash: secret }) as Outcome<Game>;

  const named =
    commitment ??
    (typeof own === 'string'
      ? sha256OfText(game.hashAsBytes ? own.toLowerCase() : own)
      : undefined);
  const bound = named === undefined || opens(game, secret, named);
  if (!bound) return { status: 'wrong-seed' };
  return sameOutcome(expected, receipt.outcome)
    ? { status: 'verified' }
    : { status: 'mismatch', expected };
}
