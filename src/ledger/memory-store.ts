import type { Receipt } from '../fair/types.js';
import { openAccount, readReceipt, type Account, type Decide } from './store.js';

interface Player {
  account: Account;
  /** Receipts are kept as JSON, so that no caller holds a reference to one. */
  receipts: { json: string; serverSeedHash: string }[];
  byId: Map<string, string>;
}

/** Keeps a ledger in this process, for tests and prototypes. Everything is lost when it ends. */
export class MemoryStore {
  readonly #players = new Map<string, Player>();
  readonly #revealed = new Map<string, string>();

  /** @internal */
  transact<T>(name: string, id: string | undefined, decide: Decide<T>): Promise<T> {
    const player: Player = this.#players.get(name) ?? {
      account: openAccount(),
      receipts: [],
      byId: new Map(),
    };
    const before = player.account;
    const earlier = id === undefined ? undefined : player.byId.get(id);
    const {
      result,
      account = before,
      receipt,
      reveal,
    } = decide(before, earlier ? readReceipt(earlier) : undefined, !this.#players.has(name));

    this.#players.set(name, player);
    player.account = account;
    if (reveal) this.#revealed.set(before.serverSeedHash, before.serverSeed);
    if (receipt) {
      const json = JSON.stringify(receipt);
      player.receipts.push({ json, serverSeedHash: receipt.serverSeedHash });
      if (id !== undefined) player.byId.set(id, json);
    }
    return Promise.resolve(result);
  }

  /** @internal */
  page(name: string, skip: number, limit: number): Promise<Receipt[]> {
    const stored = this.#players.get(name)?.receipts.slice(skip, skip + limit) ?? [];
    return Promise.resolve(
      stored.map(({ json, serverSeedHash }) =>
        readReceipt(json, this.#revealed.get(serverSeedHash)),
      ),
    );
  }
}
