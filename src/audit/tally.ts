import { CAVEATS, UNCOMMITTED, type Caveat } from './caveats.js';
import { checkBet } from './check-bet.js';
import type { Entry, Seeds } from './entry.js';
import type { Finding, Position } from './nonce-log.js';
import type { Encoding } from './read/decode.js';
import {
  abridge,
  emptyReport,
  list,
  type Mismatch,
  type Place,
  type Problem,
  type Report,
} from './report.js';

/** Checked bets, with the mismatches that there was room to list. */
interface Results {
  verified: number;
  mismatched: number;
  mismatches: Mismatch[];
}

interface FileTally {
  name: string;
  isEmpty: boolean;
  /** How many of its checked bets each caveat applies to. */
  caveats: Map<Caveat, number>;
  /** For a file whose encoding is a guess, the bets whose seeds depend on that guess. */
  guessed: Results | undefined;
}

/** Judges records one at a time, and builds the report. */
export class Tally {
  readonly #report = emptyReport();
  readonly #files: FileTally[];
  readonly #problems = new Map<string, Problem>();
  #sawBet = false;

  constructor(names: readonly string[], encodings: readonly Encoding[]) {
    this.#files = names.map((name, i) => ({
      name,
      isEmpty: true,
      caveats: new Map(),
      guessed:
        encodings[i] === 'windows-1252'
          ? { verified: 0, mismatched: 0, mismatches: [] }
          : undefined,
    }));
  }

  /** Records what the nonce log found. Returns false for a repeat, which needs no more checking. */
  addNonce(entry: Entry, position: Position, serverSeedHash: string, finding: Finding): boolean {
    const report = this.#report;
    const { clientSeed, nonce } = entry.seeds as Required<Seeds>;
    if (finding.missingBefore > 0) {
      report.gapCount++;
      const from = nonce - finding.missingBefore;
      list(report.gaps, { serverSeedHash, clientSeed: abridge(clientSeed), from, to: nonce - 1 });
    }
    if (finding.sharesNonceWith) {
      report.reused++;
      list(report.reusedNonces, {
        ...this.#place(position),
        nonce,
        other: this.#place(finding.sharesNonceWith),
      });
    }
    this.#files[position.file].isEmpty = false;
    if (finding.duplicate) report.duplicates++;
    return !finding.duplicate;
  }

  /** Checks a record against its server seed, if that is known. */
  addBet(
    { seeds, claim, skipped, problem }: Entry,
    position: Position,
    secret: string | undefined,
  ): void {
    const report = this.#report;
    const file = this.#files[position.file];
    file.isEmpty = false;
    this.#sawBet ||= seeds !== undefined;
    if (skipped) return void report.skipped++;
    if (!seeds || !claim) return this.#leaveUnchecked(problem as string, position);
    if (secret === undefined) {
      const reason = seeds.serverSeedHash
        ? `the server seed with the hash ${seeds.serverSeedHash} was not given; rotate your seeds to reveal it`
        : `the bet names no server seed and no commitment; ${seeds.withheld ? 'fill one in' : 'give exactly one seed to check it with'}`;
      return this.#leaveUnchecked(reason, position);
    }

    const check = checkBet(claim, seeds, secret);
    if (check.status === 'unchecked') return this.#leaveUnchecked(check.reason, position);
    for (const caveat of CAVEATS) {
      if (caveat.appliesTo(seeds, claim, secret))
        file.caveats.set(caveat, (file.caveats.get(caveat) ?? 0) + 1);
    }
    const results: Results =
      file.guessed && /\P{ASCII}/u.test(secret + seeds.clientSeed) ? file.guessed : report;
    if (check.status === 'verified') return void results.verified++;
    results.mismatched++;
    list(results.mismatches, {
      ...this.#place(position),
      game: claim.game,
      nonce: seeds.nonce,
      claimed: abridge(claim.outcome),
      expected: abridge(check.expected),
    });
  }

  finish(): Report {
    const report = this.#report;
    for (const { name, isEmpty, caveats, guessed } of this.#files) {
      report.uncommitted += caveats.get(UNCOMMITTED) ?? 0;
      if (isEmpty) report.warnings.push(`${name} holds no records.`);
      for (const [{ text }, count] of caveats)
        report.warnings.push(`${name}: ${count} of its bets had ${text}.`);
      if (guessed) this.#settleGuess(guessed);
    }
    if (report.mismatched + report.reused > 0) report.status = 'failed';
    else if (this.#sawBet) report.status = report.unchecked > 0 ? 'incomplete' : 'verified';
    return report;
  }

  /** Misread seeds fail nearly every bet, so mismatches count only where most bets bear the guess out. */
  #settleGuess({ verified, mismatched, mismatches }: Results): void {
    const report = this.#report;
    report.verified += verified;
    if (mismatched <= verified) {
      report.mismatched += mismatched;
      for (const mismatch of mismatches) list(report.mismatches, mismatch);
      return;
    }
    const { file, line, record } = mismatches[0];
    const reason =
      'the file is not UTF-8, and its seeds fail when it is read as Windows-1252; save it as UTF-8';
    report.unchecked += mismatched;
    list(report.problems, { file, line, record, reason, count: mismatched });
  }

  #leaveUnchecked(reason: string, position: Position): void {
    this.#report.unchecked++;
    const known = this.#problems.get(reason);
    if (known) return void known.count++;
    const listed = list(this.#report.problems, { ...this.#place(position), reason, count: 1 });
    if (listed) this.#problems.set(listed.reason, listed);
  }

  #place({ file, line, record }: Position): Place {
    return { file: this.#files[file].name, line, record };
  }
}
