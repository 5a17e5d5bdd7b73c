import { isRecord } from '../../core/checks.js';
import { findGame, GAMES_BY_NAME } from '../../fair/games/find-game.js';
import { checkReceiptVersion } from '../../fair/verify.js';
import {
  readBetSeeds,
  readClaim,
  readCrashSeeds,
  readEntry,
  UNREADABLE,
  type Entry,
} from '../entry.js';
import { MAX_DEPTH, parseJson } from '../parse-json.js';
import { readTypedOutcome } from '../typed-values.js';
import { fillFromStakeBet, stakeBetOf } from './stake-archive.js';

function fillFromReceipt(entry: Entry, receipt: Record<string, unknown>): void {
  checkReceiptVersion(UNREADABLE, receipt.version);
  const inputs = GAMES_BY_NAME.get(receipt.game as string)?.inputs ?? 'bet';
  entry.seeds =
    inputs === 'bet' ? readBetSeeds(receipt) : readCrashSeeds(receipt, inputs === 'salted');
  const claim = readClaim(receipt.game, receipt.params, receipt.outcome);
  // A result in quotes is not a wrong result.
  if (typeof claim.outcome === 'string') {
    claim.outcome = readTypedOutcome(UNREADABLE, findGame(UNREADABLE, claim.game), claim.outcome);
    claim.typed = true;
  }
  entry.claim = claim;
}

/** Reads one JSON record: a receipt, or a bet from a Stake archive. */
export function jsonEntry(line: number, text: string): Entry {
  const record = parseJson(text);
  if (!isRecord(record)) {
    return {
      line,
      problem: `${UNREADABLE}: not a whole JSON object, or nested over ${MAX_DEPTH} deep`,
    };
  }
  const stakeBet = stakeBetOf(record);
  const bet = stakeBet ?? record;
  return readEntry(
    line,
    () => JSON.stringify(bet),
    (entry) => {
      const id = bet.id ?? record.id;
      if (typeof id === 'string' || typeof id === 'number') entry.id = String(id);
      (stakeBet ? fillFromStakeBet : fillFromReceipt)(entry, bet);
    },
  );
}
