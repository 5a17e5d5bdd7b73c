import { commit, createServerSeed } from '../fair/commitment.js';
import type { Receipt } from '../fair/types.js';

/** All that is live about one player. */
export interface Account {
  serverSeed: string;
  serverSeedHash: string;
  nextServerSeed: string;
  clientSeed: string;
  /** The next nonce under `serverSeed`. */
  nonce: number;
  /** How many receipts the player has, under all seeds. */
  receipts: number;
}

/** What a transaction returns, and what it writes. */
export interface Decision<T> {
  result: T;
  /** The account as it must be afterwards, if it changes. */
  account?: Account;
  /** A receipt to add, as number `account.receipts` of the player. */
  receipt?: Receipt;
  /** Whether the server seed that the account had before is now revealed. */
  reveal?: true;
}

/**
 * Decides a transaction from the account, the receipt that already has the bet's id, and whether the
 * account was opened just now.
 */
export type Decide<T> = (
  account: Account,
  earlier: Receipt | undefined,
  isNew: boolean,
) => Decision<T>;

/** What the ledger needs of a store. The rules are all in the ledger; a store makes them atomic. */
export interface Store {
  /**
   * Runs `decide` with the player locked, opening an account if there is none, and writes all of the
   * decision or none of it. `decide` may run more than once.
   */
  transact<T>(player: string, id: string | undefined, decide: Decide<T>): Promise<T>;
  /** Up to `limit` receipts after the player's first `skip`, with the seeds that are revealed. */
  page(player: string, skip: number, limit: number): Promise<Receipt[]>;
}

/** A new player's account, with every seed random. */
export function openAccount(): Account {
  const serverSeed = createServerSeed();
  return {
    serverSeed,
    serverSeedHash: commit(serverSeed),
    nextServerSeed: createServerSeed(),
    clientSeed: createServerSeed().slice(0, 20),
    nonce: 0,
    receipts: 0,
  };
}

/** A receipt from its stored JSON, with its server seed if that is revealed. */
export function readReceipt(json: string, serverSeed?: string | null): Receipt {
  const receipt = JSON.parse(json) as Receipt;
  if (serverSeed) receipt.serverSeed = serverSeed;
  return receipt;
}
