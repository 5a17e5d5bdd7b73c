import { wrongType } from '../core/errors.js';
import type { Receipt } from '../fair/types.js';
import { databaseError } from './database-error.js';
import {
  SqlTables,
  type Dialect,
  type Row,
  type Script,
  type SqlStoreOptions,
} from './sql-tables.js';
import type { Decide } from './store.js';

/** The advisory lock that set-ups take turns on: "verism" in ASCII. */
const SET_UP_LOCK = 0x76657269736d;

const DIALECT: Dialect = {
  store: 'PostgresStore',
  findTable:
    'SELECT 1 FROM pg_tables WHERE schemaname = ANY (current_schemas(false)) AND tablename = ?',
  lockRow: ' FOR UPDATE',
  smallRows: '',
  // One statement saves a round trip while the player's row is locked.
  batch: (writes) => {
    if (writes.length !== 2) return writes;
    const [first, second] = writes;
    return [
      {
        sql: `WITH first AS (${first.sql}) ${second.sql}`,
        values: [...first.values, ...second.values],
      },
    ];
  },
};

/** A `Pool` from the package `pg`. */
export interface PostgresPool {
  /** Lends a client. */
  connect(): Promise<unknown>;
}

interface Client {
  query(sql: string, values?: unknown[]): Promise<{ rows: Row[] }>;
  on(event: 'error', listener: () => void): unknown;
  off(event: 'error', listener: () => void): unknown;
  release(destroy: boolean): void;
}

function fail(error: unknown): never {
  throw databaseError('PostgresStore', error);
}

function numberValues(sql: string): string {
  let count = 0;
  return sql.replaceAll('?', () => `$${++count}`);
}

/**
 * Keeps a ledger in PostgreSQL, for any number of game servers. It creates its tables on first use.
 * Each call locks one player's row, so players do not wait for each other.
 */
export class PostgresStore {
  readonly #pool: PostgresPool;
  readonly #tables: SqlTables;
  #ready: Promise<void> | undefined;

  /** Takes a pool that stays yours to end. */
  constructor(pool: PostgresPool, options: SqlStoreOptions = {}) {
    if (typeof pool?.connect !== 'function')
      throw wrongType('PostgresStore', 'pool', 'a pg Pool', pool);
    this.#pool = pool;
    this.#tables = new SqlTables(DIALECT, options);
  }

  /** @internal */
  async transact<T>(player: string, id: string | undefined, decide: Decide<T>): Promise<T> {
    await this.#setUp();
    return this.#atomically(this.#tables.transact(player, id, decide));
  }

  /** @internal */
  async page(player: string, skip: number, limit: number): Promise<Receipt[]> {
    await this.#setUp();
    return this.#atomically(this.#tables.page(player, skip, limit));
  }

  #setUp(): Promise<void> {
    this.#ready ??= this.#atomically(this.#lockedSetUp()).catch((error: unknown) => {
      this.#ready = undefined;
      throw error;
    });
    return this.#ready;
  }

  *#lockedSetUp(): Script<void> {
    yield { sql: `SELECT pg_advisory_xact_lock(${SET_UP_LOCK})`, values: [] };
    yield* this.#tables.setUp();
  }

  async #atomically<T>(script: Script<T>): Promise<T> {
    const client = (await this.#pool.connect().catch(fail)) as Client | undefined;
    if (typeof client?.release !== 'function')
      throw wrongType('PostgresStore', 'pool', 'a pg Pool', this.#pool);
    let broken = false;
    // A lent client with no listener would end the process when its connection drops.
    const markBroken = (): void => void (broken = true);
    client.on('error', markBroken);
    try {
      // At a stricter level, a call that had waited for a player's row would fail instead of going on.
      await client.query('BEGIN ISOLATION LEVEL READ COMMITTED').catch(fail);
      let step = script.next();
      while (!step.done) {
        const { rows } = await client
          .query(numberValues(step.value.sql), step.value.values)
          .catch(fail);
        step = script.next(rows);
      }
      await client.query('COMMIT').catch(fail);
      return step.value;
    } catch (error) {
      await client.query('ROLLBACK').catch(markBroken);
      throw error;
    } finally {
      client.release(broken);
      client.off('error', markBroken);
    }
  }
}
