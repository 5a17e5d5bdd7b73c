import { sha256OfText } from '#hashing';
import { readHex } from '../core/hex.js';
import { repairsOf } from './check-bet.js';
import type { Seeds } from './entry.js';

/**
 * The revealed server seeds, by commitment. A history may hold a new seed in every record, so a seed
 * from a file is kept only if some record without one asks for it. Reading the files twice finds
 * those on either side of the record that asks.
 */
export class SeedBook {
  readonly #seeds = new Map<string, string>();
  readonly #onlyGiven: string | undefined;
  /** A flag for the first 22 bits of each commitment that a record without a seed has. */
  readonly #wanted = new Uint8Array(2 ** 22);
  #last = { seed: '', commitment: '' };

  /** Takes the seeds that the player gave. */
  constructor(given: readonly string[]) {
    for (const seed of given) {
      for (const repaired of repairsOf(seed)) this.#seeds.set(sha256OfText(repaired), seed);
    }
    // These come last, so that an exact seed wins over one that only repairs to it.
    for (const seed of given) this.#seeds.set(sha256OfText(seed), seed);
    this.#onlyGiven = new Set(given).size === 1 ? given[0] : undefined;
  }

  /** Learns what a record wants or holds. */
  note({ serverSeed, serverSeedHash }: Seeds): void {
    const own = serverSeed === undefined ? undefined : this.#commit(serverSeed);
    if (serverSeedHash !== undefined && serverSeedHash !== own)
      this.#wanted[flagOf(serverSeedHash)] = 1;
    if (own !== undefined && this.#wanted[flagOf(own)] && this.#seeds.get(own) !== serverSeed) {
      // A copy, because a piece of a file's text keeps all of that text in memory.
      this.#seeds.set(own, structuredClone(serverSeed as string));
    }
  }

  /** The seed to check a record with. One that names no seed and no commitment takes the only one given. */
  secretOf({ serverSeed, serverSeedHash, nonce, withheld }: Seeds): string | undefined {
    if (serverSeedHash === undefined) return serverSeed ?? (withheld ? undefined : this.#onlyGiven);
    // Crash rounds may all name their chain's commitment, which the first round's hash opens.
    if (serverSeed !== undefined && nonce === undefined) return serverSeed;
    if (serverSeed !== undefined && this.#commit(serverSeed) === serverSeedHash) return serverSeed;
    return this.#seeds.get(serverSeedHash) ?? serverSeed;
  }

  /** The commitment that a record has, or else that of its seed. */
  commitmentOf(seeds: Seeds): string | undefined {
    if (seeds.serverSeedHash !== undefined) return seeds.serverSeedHash;
    const secret = this.secretOf(seeds);
    return secret === undefined ? undefined : this.#commit(secret);
  }

  #commit(seed: string): string {
    if (seed !== this.#last.seed) this.#last = { seed, commitment: sha256OfText(seed) };
    return this.#last.commitment;
  }
}

function flagOf(commitment: string): number {
  return readHex(commitment, 0, 6) >> 2;
}
