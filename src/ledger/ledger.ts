import { checkObject, checkText } from '../core/checks.js';
import { wrongType, wrongValue } from '../core/errors.js';
import { commit, createServerSeed } from '../fair/commitment.js';
import { findGame } from '../fair/games/find-game.js';
import { resolveParams } from '../fair/games/resolve-params.js';
import { run } from '../fair/play.js';
import type { BetGame, GameChoice, Receipt } from '../fair/types.js';
import { MemoryStore } from './memory-store.js';
import type { PostgresStore } from './postgres-store.js';
import type { SqliteStore } from './sqlite-store.js';
import type { Account, Store } from './store.js';

/** The longest player name, id or client seed. A name and an id together fit PostgreSQL's index. */
const MAX_TEXT = 400;
const PAGE_SIZE = 250;

/** What to show a player before they bet. */
export interface Commitment {
  /** The commitment to the server seed in use. */
  serverSeedHash: string;
  /** The commitment to the server seed that the next rotation moves to. */
  nextServerSeedHash: string;
  /** The player's seed. It is random until they choose one. */
  clientSeed: string;
  /** The nonce of the next bet. */
  nonce: number;
}

/** A pair of seeds that takes no more bets. */
export interface RevealedSeed {
  /** The server seed, no longer secret. */
  serverSeed: string;
  /** Its commitment. */
  serverSeedHash: string;
  /** The client seed that it was used with. */
  clientSeed: string;
  /** How many bets it settled. Their nonces are 0 to `bets` - 1. */
  bets: number;
}

/** What a rotation gives. */
export interface Rotation {
  /** The seeds that were retired. */
  revealed: RevealedSeed;
  /** The seeds now in use. */
  commitment: Commitment;
}

/** A game with its `params`, and an `id` that is unique for the player and makes a retry safe. */
export type Bet<G extends BetGame = BetGame> = GameChoice<G> & Partial<Record<'id', string>>;

/** Requires text that every store keeps exactly. */
function checkStorable(call: string, name: string, text: unknown, shortest: number): void {
  checkText(call, name, text, shortest, MAX_TEXT);
  if (/[\0\p{Surrogate}]/u.test(text)) {
    throw wrongValue(call, name, 'text with no NUL and no lone surrogate', text);
  }
}

function commitmentOf({ serverSeedHash, nextServerSeed, clientSeed, nonce }: Account): Commitment {
  return { serverSeedHash, nextServerSeedHash: commit(nextServerSeed), clientSeed, nonce };
}

/** The same text for two bets exactly when they have the same game and, with defaults, parameters. */
function termsOf({ game, params }: { game: string; params?: unknown }): string {
  return JSON.stringify([game, resolveParams('bet', findGame('bet', game), params)]);
}

/**
 * Keeps each player's seeds and nonces, so that no nonce is used twice and no seed is revealed while
 * it takes bets. Players, ids and client seeds are text of up to 400 characters.
 */
export class Ledger {
  readonly #store: Store;

  /** The default store keeps nothing once the process ends. */
  constructor(store: MemoryStore | SqliteStore | PostgresStore = new MemoryStore()) {
    if (typeof store?.transact !== 'function') {
      throw wrongType('Ledger', 'store', 'a MemoryStore, a SqliteStore or a PostgresStore', store);
    }
    this.#store = store;
  }

  /** Returns a player's commitments, making their seeds on first use. */
  async commitment(player: string): Promise<Commitment> {
    checkStorable('commitment', 'player', player, 1);
    return this.#store.transact(player, undefined, (account) => ({
      result: commitmentOf(account),
    }));
  }

  /**
   * Settles a bet on the next nonce, and stores its receipt before returning it. An `id` that the
   * player has used before returns that first receipt.
   *
   * @throws RangeError for a crash game, or for a used `id` with another game or other parameters.
   */
  async bet<G extends BetGame>(player: string, bet: Bet<G>): Promise<Receipt<G>> {
    checkStorable('bet', 'player', player, 1);
    checkObject('bet', 'the bet', bet, ['id', 'game', 'params']);
    const { id, game } = bet;
    if (id !== undefined) checkStorable('bet', 'id', id, 1);
    if (findGame('bet', game).inputs !== 'bet') {
      throw wrongValue('bet', 'game', 'one with a nonce (run a crash game from a HashChain)', game);
    }
    const terms = termsOf(bet);
    // A copy, since the caller could change the original while this waits for the store.
    const params: unknown = JSON.parse(JSON.stringify(bet.params ?? {}));

    const settled = await this.#store.transact(player, id, (account, earlier) => {
      if (earlier) {
        if (termsOf(earlier) === terms) return { result: earlier };
        throw wrongValue('bet', 'id', 'unused, or repeat the same game and params', id);
      }
      const { serverSeed, serverSeedHash, clientSeed, nonce, receipts } = account;
      const outcome = run('bet', { game, params, serverSeed, clientSeed, nonce });
      const named = id === undefined ? {} : { id };
      const receipt = {
        version: 1,
        ...named,
        game,
        params,
        serverSeedHash,
        clientSeed,
        nonce,
        outcome,
      } as Receipt;
      return {
        result: receipt,
        receipt,
        account: { ...account, nonce: nonce + 1, receipts: receipts + 1 },
      };
    });
    return settled as Receipt<G>;
  }

  /**
   * Retires and reveals the server seed, moves to the next one that was already committed to, and
   * commits to another. The new `clientSeed` applies from then on; the default is the old one.
   *
   * @throws RangeError for a `clientSeed` from a player who has no commitment yet.
   */
  async rotate(
    player: string,
    options: Partial<Record<'clientSeed', string>> = {},
  ): Promise<Rotation> {
    checkStorable('rotate', 'player', player, 1);
    checkObject('rotate', 'options', options, ['clientSeed']);
    const chosen = options.clientSeed;
    if (chosen !== undefined) checkStorable('rotate', 'clientSeed', chosen, 0);

    return this.#store.transact(player, undefined, (before, _, isNew) => {
      if (isNew && chosen !== undefined) {
        throw new RangeError(
          'rotate: call commitment for a new player first, so that their server seed is fixed before their client seed is known',
        );
      }
      const { serverSeed, serverSeedHash, nextServerSeed, clientSeed, nonce, receipts } = before;
      const account = {
        serverSeed: nextServerSeed,
        serverSeedHash: commit(nextServerSeed),
        nextServerSeed: createServerSeed(),
        clientSeed: chosen ?? clientSeed,
        nonce: 0,
        receipts,
      };
      const revealed = { serverSeed, serverSeedHash, clientSeed, bets: nonce };
      return { result: { revealed, commitment: commitmentOf(account) }, account, reveal: true };
    });
  }

  /** Streams a player's receipts, oldest first, with `serverSeed` on those whose seed is revealed. */
  async *receipts(player: string): AsyncIterableIterator<Receipt> {
    checkStorable('receipts', 'player', player, 1);
    for (let skip = 0; ; skip += PAGE_SIZE) {
      const page = await this.#store.page(player, skip, PAGE_SIZE);
      yield* page;
      if (page.length < PAGE_SIZE) return;
    }
  }
}
