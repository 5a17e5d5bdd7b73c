import { sha256OfText } from '#hashing';
import { isRecord } from '../core/checks.js';
import { readHex } from '../core/hex.js';
import { createServerSeed } from '../fair/commitment.js';
import { isLoose } from './check-bet.js';
import { UnreadableFile, type Entry } from './entry.js';

/** The most bets in one check. Each takes about 90 bytes. */
const MAX_BETS = 20_000_000;

// A bet is a row of numbers, and text goes in as 52-bit fingerprints. So a million bets take the same
// room whether they share one pair of seeds or have one each. 0 is a fingerprint that is not known.
const PAIR = 0;
const PAIR_REST = 1;
const NONCE = 2;
const TERMS = 3;
/** Negative where the record does not give the whole outcome, so that a difference proves nothing. */
const OUTCOME = 4;
const ID = 5;
const ROW_ID = 6;
/** The file's index times 2^32, plus the line. */
const FILE_AND_LINE = 7;
const RECORD = 8;
const COLUMNS = 9;
const PAGE_BITS = 14;
const PAGE_SIZE = 1 << PAGE_BITS;

/** Where a record is. `file` is an index, and `record` counts from 1 in that file. */
export interface Position {
  file: number;
  line: number;
  record: number;
}

/** What the other bets say about one. */
export interface Finding {
  duplicate: boolean;
  /** The place of a different bet with the same seeds and nonce. */
  sharesNonceWith: Position | undefined;
  /** How many nonces are missing just before this one. */
  missingBefore: number;
}

/** Finds repeated records, reused nonces and gaps, across all files and in any order. */
export class NonceLog {
  readonly #pages: Float64Array[] = [];
  /** Nobody can prepare two bets with one fingerprint without knowing this. */
  readonly #salt = createServerSeed().slice(0, 12);
  readonly #recent = new Map<string, [number, number]>();
  #size = 0;

  /** Adds a bet that has a nonce. */
  add(
    { seeds, claim, id, rowId, raw }: Entry,
    commitment: string,
    { file, line, record }: Position,
  ): void {
    if (this.#size === MAX_BETS)
      throw new UnreadableFile(`one check takes at most ${MAX_BETS} bets`);
    const at = (this.#size % PAGE_SIZE) * COLUMNS;
    if (at === 0) this.#pages.push(new Float64Array(COLUMNS * PAGE_SIZE));
    const page = this.#pages[this.#size++ >> PAGE_BITS];
    page.set(this.#recentFingerprint(commitment + seeds?.clientSeed), at + PAIR);
    page[at + NONCE] = seeds?.nonce ?? 0;
    page[at + TERMS] = claim
      ? this.#recentFingerprint(claim.game + JSON.stringify(claim.params))[0]
      : 0;
    const outcome = this.#fingerprint(claim ? canonical(claim.outcome) : (raw ?? ''))[0];
    page[at + OUTCOME] = claim && !isLoose(claim) ? outcome : -outcome;
    page[at + ID] = id === undefined ? 0 : this.#fingerprint(id)[0];
    page[at + ROW_ID] = rowId === undefined ? 0 : this.#fingerprint(rowId)[0];
    page[at + FILE_AND_LINE] = file * 2 ** 32 + line;
    page[at + RECORD] = record;
  }

  /** Compares the bets, and returns a function that gives the finding for each in the order added. */
  analyse(): () => Finding {
    const order = Uint32Array.from({ length: this.#size }, (_, i) => i);
    order.sort((a, b) => this.#compare(a, b, ROW_ID) || a - b);
    const duplicate = new Uint8Array(this.#size);
    const rival = new Int32Array(this.#size).fill(-1);
    const missing = new Float64Array(this.#size);
    /** For each column, the first bet on this nonce that knows it. */
    const witness = new Int32Array(COLUMNS);

    order.forEach((bet, i) => {
      const before = order[i - 1];
      if (i === 0 || this.#compare(before, bet, NONCE) !== 0) {
        witness.fill(-1);
        const samePair = i > 0 && this.#compare(before, bet, PAIR_REST) === 0;
        const skipped = samePair ? this.#get(bet, NONCE) - this.#get(before, NONCE) - 1 : 0;
        if (skipped > 0) missing[bet] = skipped;
      } else if (this.#isRepeat(before, bet)) {
        duplicate[bet] = 1;
      }
      for (let column = TERMS; column <= ROW_ID; column++) {
        if (this.#get(bet, column) <= 0) continue;
        if (witness[column] < 0) witness[column] = bet;
        const differs = this.#get(witness[column], column) !== this.#get(bet, column);
        if (differs && !duplicate[bet]) rival[bet] = witness[column];
      }
    });

    let next = 0;
    return () => {
      const bet = next++;
      const sharesNonceWith = rival[bet] >= 0 ? this.#positionOf(rival[bet]) : undefined;
      return { duplicate: duplicate[bet] === 1, sharesNonceWith, missingBefore: missing[bet] };
    };
  }

  #get(bet: number, column: number): number {
    return this.#pages[bet >> PAGE_BITS][(bet % PAGE_SIZE) * COLUMNS + column];
  }

  #isRepeat(a: number, b: number): boolean {
    const agree = (column: number): boolean => {
      const ids = [this.#get(a, column), this.#get(b, column)];
      return ids[0] === ids[1] || ids.includes(0);
    };
    return this.#compare(a, b, OUTCOME) === 0 && agree(ID) && agree(ROW_ID);
  }

  #positionOf(bet: number): Position {
    const packed = this.#get(bet, FILE_AND_LINE);
    return {
      file: Math.floor(packed / 2 ** 32),
      line: packed % 2 ** 32,
      record: this.#get(bet, RECORD),
    };
  }

  #compare(a: number, b: number, lastColumn: number): number {
    for (let column = 0; column <= lastColumn; column++) {
      const difference = Math.abs(this.#get(a, column)) - Math.abs(this.#get(b, column));
      if (difference !== 0) return difference < 0 ? -1 : 1;
    }
    return 0;
  }

  #fingerprint(text: string): [number, number] {
    const digest = sha256OfText(this.#salt + text);
    return [1 + readHex(digest, 0, 13), readHex(digest, 13, 13)];
  }

  #recentFingerprint(text: string): [number, number] {
    if (text.length > 1000) return this.#fingerprint(text);
    if (this.#recent.size > 1000) this.#recent.clear();
    let fingerprint = this.#recent.get(text);
    if (!fingerprint) this.#recent.set(text, (fingerprint = this.#fingerprint(text)));
    return fingerprint;
  }
}

/** An outcome's JSON, the same in whatever order its keys came. */
function canonical(outcome: unknown): string {
  return JSON.stringify(outcome, isRecord(outcome) ? Object.keys(outcome).sort() : undefined);
}
