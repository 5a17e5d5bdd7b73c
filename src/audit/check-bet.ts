import { findGame } from '../fair/games/find-game.js';
import { run } from '../fair/play.js';
import { opens, sameOutcome } from '../fair/verify.js';
import { UNREADABLE, type Claim, type Seeds } from './entry.js';

export type Check =
  | { status: 'verified' }
  | { status: 'mismatch'; expected: unknown }
  | { status: 'unchecked'; reason: string };

/** Ways in which copying or saving changes a seed, with what undoes each. */
const SLIPS: [what: string, undo: (seed: string) => string][] = [
  ['the spaces around a seed were trimmed', (seed) => seed.trim()],
  ['the unusual spaces in a seed were plain ones', (seed) => seed.replace(/\p{Zs}/gu, ' ')],
  [
    'the invisible characters in a seed were removed',
    (seed) => seed.replace(/[\p{Cc}\p{Cf}]/gu, ''),
  ],
  ["a seed's accents were composed (Unicode NFC)", (seed) => seed.normalize('NFC')],
  [
    "a spreadsheet's quotes around a seed were removed",
    (seed) => seed.replace(/^=?"(.+)"$|^'(.+)$/, '$1$2'),
  ],
];

/** The other seeds that a revealed seed may have been, before a slip in copying. */
export function repairsOf(seed: string): string[] {
  return SLIPS.map(([, undo]) => undo(seed)).filter((repaired) => repaired !== seed);
}

/** Whether a claim gives only the slot of a plinko outcome, and not its path. */
function isSlotOnly({ game, outcome, typed }: Claim): boolean {
  return (
    typed === true && typeof outcome === 'number' && findGame(UNREADABLE, game).shape === 'path'
  );
}

/** Whether a claim is a typed list whose order does not affect the game. */
function isTypedSet({ game, typed }: Claim): boolean {
  return typed === true && findGame(UNREADABLE, game).shape === 'set';
}

/** Whether another record of the same bet could show its outcome differently. */
export function isLoose(claim: Claim): boolean {
  return isSlotOnly(claim) || isTypedSet(claim);
}

function expectedOutcome(claim: Claim, secret: string, client: string, nonce?: number): unknown {
  const { game, params } = claim;
  const outcome = run(UNREADABLE, {
    game,
    params,
    serverSeed: secret,
    clientSeed: client,
    nonce,
    hash: secret,
    salt: client,
  });
  return isSlotOnly(claim) ? (outcome as { slot: number }).slot : outcome;
}

/** Whether a typed list is the true one as a site shows it: in any order, and for keno counted from 1. */
function isAsShown(claim: Claim, expected: unknown): boolean {
  if (!isTypedSet(claim)) return false;
  const { game, outcome } = claim;
  const sorted = (list: unknown, shift = 0): string =>
    String((list as number[]).map((n) => n + shift).sort());
  return [0, game === 'stake/keno' ? 1 : 0].some(
    (shift) => sorted(expected, shift) === sorted(outcome),
  );
}

/** Whether a seed is the one that a record commits to, or the record commits to none. */
export function fitsCommitment(
  game: string,
  secret: string,
  commitment: string | undefined,
): boolean {
  return commitment === undefined || opens(findGame(UNREADABLE, game), secret, commitment);
}

/**
 * Checks a claim against a server seed. What fails only through a slip in copying is unchecked and
 * says so: it is not called verified, and it is not called cheating.
 */
export function checkBet(claim: Claim, seeds: Seeds, secret: string): Check {
  const { serverSeedHash, clientSeed, nonce } = seeds;
  const unchecked = (reason: string): Check => ({ status: 'unchecked', reason });

  /** The outcome of two seeds, or an error if they cannot be played. */
  function attempt(server: string, client: string): unknown {
    try {
      return expectedOutcome(claim, server, client, nonce);
    } catch (error) {
      return error;
    }
  }

  const fits = fitsCommitment(claim.game, secret, serverSeedHash);
  const expected = fits ? attempt(secret, clientSeed) : undefined;
  if (fits && sameOutcome(expected, claim.outcome)) return { status: 'verified' };

  for (const [what, undo] of SLIPS) {
    for (const [server, client] of [
      [undo(secret), clientSeed],
      [secret, undo(clientSeed)],
      [undo(secret), undo(clientSeed)],
    ]) {
      if (
        (server === secret && client === clientSeed) ||
        !fitsCommitment(claim.game, server, serverSeedHash)
      )
        continue;
      if (sameOutcome(attempt(server, client), claim.outcome))
        return unchecked(`it would verify if ${what}`);
      if (!fits) return unchecked(`the server seed would match its commitment if ${what}`);
    }
  }
  if (!fits && nonce === undefined) {
    return unchecked(
      "the round's hash does not hash straight to its commitment; for a chain's commitment use: verism chain check",
    );
  }
  if (!fits)
    return unchecked(
      'the server seed is not the one that the bet commits to; if the casino revealed it for this bet, ask why',
    );
  if (expected instanceof Error) return unchecked(expected.message);
  if (`${secret}${clientSeed}`.includes('\ufffd'))
    return unchecked('a seed lost a character to a wrong text encoding');
  if (isAsShown(claim, expected))
    return unchecked('the numbers are right, but not in the order drawn or not counted from 0');
  return { status: 'mismatch', expected };
}
