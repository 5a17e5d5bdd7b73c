import { checkObject, checkText } from '../core/checks.js';
import { wrongValue } from '../core/errors.js';
import type { Receipt } from '../fair/types.js';
import { openAccount, readReceipt, type Account, type Decide } from './store.js';

const SCHEMA_VERSION = 1;

/** Where a SQL store keeps its data. */
export interface SqlStoreOptions {
  /** What each table's name starts with, in lowercase letters, digits and `_`. The default is `verism_`. */
  prefix?: string;
}

export type Row = Record<string, unknown>;

/** SQL with `?` for each value. */
export interface Query {
  sql: string;
  values: (string | number | null)[];
}

/**
 * Work that yields its queries and gets their rows back. So SQLite can run it without ever pausing
 * inside a transaction, and PostgreSQL can await each step of the same code.
 */
export type Script<T> = Generator<Query, T, Row[]>;

/** What differs between the databases. */
export interface Dialect {
  store: string;
  /** Gives a row if the table named by its one value exists. */
  findTable: string;
  /** Ends a SELECT so that it locks its row. */
  lockRow: string;
  /** Ends the CREATE TABLE of a table whose rows are small. */
  smallRows: string;
  /** Turns writes to different tables into as few statements as it can. */
  batch(writes: Query[]): Query[];
}

const ACCOUNT = 'server_seed, server_seed_hash, next_server_seed, client_seed, nonce, receipts';

function accountValues(account: Account): Query['values'] {
  const { serverSeed, serverSeedHash, nextServerSeed, clientSeed, nonce, receipts } = account;
  return [serverSeed, serverSeedHash, nextServerSeed, clientSeed, nonce, receipts];
}

function readAccount(row: Row): Account {
  return {
    serverSeed: row.server_seed as string,
    serverSeedHash: row.server_seed_hash as string,
    nextServerSeed: row.next_server_seed as string,
    clientSeed: row.client_seed as string,
    nonce: Number(row.nonce),
    receipts: Number(row.receipts),
  };
}

type Statements = { create: string[] } & Record<
  'version' | 'lock' | 'open' | 'update' | 'earlier' | 'add' | 'reveal' | 'page',
  string
>;

function statements(prefix: string, { lockRow, smallRows }: Dialect): Statements {
  return {
    create: [
      `CREATE TABLE ${prefix}schema (version INTEGER NOT NULL)`,
      `INSERT INTO ${prefix}schema VALUES (${SCHEMA_VERSION})`,
      `CREATE TABLE ${prefix}players (
        player TEXT PRIMARY KEY, server_seed TEXT NOT NULL, server_seed_hash TEXT NOT NULL,
        next_server_seed TEXT NOT NULL, client_seed TEXT NOT NULL,
        nonce BIGINT NOT NULL, receipts BIGINT NOT NULL)${smallRows}`,
      `CREATE TABLE ${prefix}revealed (
        server_seed_hash TEXT PRIMARY KEY, server_seed TEXT NOT NULL, player TEXT NOT NULL)${smallRows}`,
      `CREATE TABLE ${prefix}receipts (
        player TEXT NOT NULL, number BIGINT NOT NULL, id TEXT,
        server_seed_hash TEXT NOT NULL, receipt TEXT NOT NULL,
        PRIMARY KEY (player, number), UNIQUE (player, id))`,
    ],
    version: `SELECT version FROM ${prefix}schema`,
    lock: `SELECT ${ACCOUNT} FROM ${prefix}players WHERE player = ?${lockRow}`,
    open: `INSERT INTO ${prefix}players (${ACCOUNT}, player) VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING`,
    update: `UPDATE ${prefix}players SET (${ACCOUNT}) = (?, ?, ?, ?, ?, ?) WHERE player = ?`,
    earlier: `SELECT receipt FROM ${prefix}receipts WHERE player = ? AND id = ?`,
    add: `INSERT INTO ${prefix}receipts (player, number, id, server_seed_hash, receipt) VALUES (?, ?, ?, ?, ?)`,
    reveal: `INSERT INTO ${prefix}revealed (server_seed_hash, server_seed, player) VALUES (?, ?, ?)`,
    page: `SELECT receipt, server_seed FROM ${prefix}receipts LEFT JOIN ${prefix}revealed USING (server_seed_hash)
      WHERE ${prefix}receipts.player = ? AND number > ? AND number <= ? ORDER BY number`,
  };
}

/** The ledger's tables, and the scripts that both SQL stores run on them. */
export class SqlTables {
  readonly #dialect: Dialect;
  readonly #prefix: string;
  readonly #sql: Statements;

  constructor(dialect: Dialect, options: SqlStoreOptions) {
    checkObject(dialect.store, 'options', options, ['prefix']);
    const { prefix = 'verism_' } = options;
    checkText(dialect.store, 'prefix', prefix, 1, 32);
    if (!/^[a-z_][a-z0-9_]*$/.test(prefix)) {
      throw wrongValue(
        dialect.store,
        'prefix',
        'lowercase letters, digits and _, with no digit first',
        prefix,
      );
    }
    this.#dialect = dialect;
    this.#prefix = prefix;
    this.#sql = statements(prefix, dialect);
  }

  /** Creates the tables, or checks their version. It must run under a lock that shuts out other set-ups. */
  *setUp(): Script<void> {
    const found = yield { sql: this.#dialect.findTable, values: [`${this.#prefix}schema`] };
    if (found.length === 0) {
      for (const sql of this.#sql.create) yield { sql, values: [] };
    }
    const [row] = yield { sql: this.#sql.version, values: [] };
    const version = Number(row?.version);
    if (version !== SCHEMA_VERSION) {
      const expected = `${SCHEMA_VERSION} (a later schema needs a later verism)`;
      throw wrongValue(this.#dialect.store, "the database's schema version", expected, version);
    }
  }

  *transact<T>(player: string, id: string | undefined, decide: Decide<T>): Script<T> {
    const sql = this.#sql;
    let [row] = yield { sql: sql.lock, values: [player] };
    const isNew = row === undefined;
    if (isNew) {
      yield { sql: sql.open, values: [...accountValues(openAccount()), player] };
      [row] = yield { sql: sql.lock, values: [player] };
    }
    const before = readAccount(row);
    // This is a statement of its own, after the lock, so that it sees what the last holder wrote.
    const [earlier] = id === undefined ? [] : yield { sql: sql.earlier, values: [player, id] };

    const { result, account, receipt, reveal } = decide(
      before,
      earlier && readReceipt(earlier.receipt as string),
      isNew,
    );
    const writes: Query[] = [];
    if (account) writes.push({ sql: sql.update, values: [...accountValues(account), player] });
    if (reveal)
      writes.push({ sql: sql.reveal, values: [before.serverSeedHash, before.serverSeed, player] });
    if (receipt) {
      const values = [
        player,
        before.receipts + 1,
        id ?? null,
        receipt.serverSeedHash,
        JSON.stringify(receipt),
      ];
      writes.push({ sql: sql.add, values });
    }
    for (const write of this.#dialect.batch(writes)) yield write;
    return result;
  }

  *page(player: string, skip: number, limit: number): Script<Receipt[]> {
    const rows = yield { sql: this.#sql.page, values: [player, skip, skip + limit] };
    return rows.map((row) => readReceipt(row.receipt as string, row.server_seed as string | null));
  }
}
