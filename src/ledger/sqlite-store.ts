import { wrongType } from '../core/errors.js';
import type { Receipt } from '../fair/types.js';
import { databaseError } from './database-error.js';
import {
  SqlTables,
  type Dialect,
  type Query,
  type Row,
  type Script,
  type SqlStoreOptions,
} from './sql-tables.js';
import type { Decide } from './store.js';

/** How long a call waits for other processes to let go of the database. */
const PATIENCE_MS = 60_000;

const DIALECT: Dialect = {
  store: 'SqliteStore',
  findTable: "SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = ?",
  lockRow: '', // BEGIN IMMEDIATE locks the whole database
  smallRows: ' WITHOUT ROWID',
  batch: (writes) => writes,
};

/** An open database from better-sqlite3, libsql or `node:sqlite`. */
export interface SqliteDatabase {
  /** Runs SQL that has no values. */
  exec(sql: string): unknown;
  /** Compiles a statement that has the methods `run` and `all`. */
  prepare(sql: string): Record<'run' | 'all', (...values: never[]) => unknown>;
}

type Statement = Record<'run' | 'all', (...values: Query['values']) => unknown>;

/**
 * Keeps a ledger in a SQLite database, which several processes may share. It creates its tables on
 * first use, and changes none of the handle's settings.
 */
export class SqliteStore {
  readonly #db: SqliteDatabase;
  readonly #tables: SqlTables;
  readonly #statements = new Map<string, Statement>();
  #ready = false;

  /** Takes a handle that stays yours to close. Do not call the ledger inside a transaction of yours. */
  constructor(db: SqliteDatabase, options: SqlStoreOptions = {}) {
    if (typeof db?.prepare !== 'function' || typeof db.exec !== 'function') {
      throw wrongType('SqliteStore', 'db', 'an open SQLite database', db);
    }
    this.#db = db;
    this.#tables = new SqlTables(DIALECT, options);
  }

  /** @internal */
  transact<T>(player: string, id: string | undefined, decide: Decide<T>): Promise<T> {
    return this.#whenFree(() => this.#atomically(this.#tables.transact(player, id, decide)));
  }

  /** @internal */
  page(player: string, skip: number, limit: number): Promise<Receipt[]> {
    return this.#whenFree(() => this.#run(this.#tables.page(player, skip, limit)));
  }

  async #whenFree<T>(work: () => T): Promise<T> {
    const deadline = Date.now() + PATIENCE_MS;
    for (;;) {
      try {
        if (!this.#ready) this.#atomically(this.#tables.setUp());
        this.#ready = true;
        return work();
      } catch (error) {
        const busy = (error as Error).message.includes('(database is locked');
        if (!busy || Date.now() > deadline) throw error;
      }
      await new Promise((resume) => setTimeout(resume, 1 + 4 * Math.random()));
    }
  }

  #atomically<T>(script: Script<T>): T {
    this.#exec('BEGIN IMMEDIATE');
    try {
      const result = this.#run(script);
      this.#exec('COMMIT');
      return result;
    } catch (error) {
      try {
        this.#db.exec('ROLLBACK');
      } catch {
        // SQLite ends the transaction itself on some errors, such as a full disk.
      }
      throw error;
    }
  }

  #run<T>(script: Script<T>): T {
    let step = script.next();
    while (!step.done) step = script.next(this.#query(step.value));
    return step.value;
  }

  #exec(sql: string): void {
    try {
      this.#db.exec(sql);
    } catch (error) {
      throw databaseError('SqliteStore', error);
    }
  }

  #query({ sql, values }: Query): Row[] {
    try {
      let statement = this.#statements.get(sql);
      if (!statement) this.#statements.set(sql, (statement = this.#db.prepare(sql) as Statement));
      if (sql.startsWith('SELECT')) return statement.all(...values) as Row[];
      statement.run(...values);
      return [];
    } catch (error) {
      // A driver may leave a failed statement half run, so it is not used again.
      this.#statements.delete(sql);
      throw databaseError('SqliteStore', error);
    }
  }
}
