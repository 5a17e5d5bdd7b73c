/**
 * An operator's bookkeeping: commit, bet, rotate and reveal, safe under crashes and races.
 *
 * @module verism/ledger
 */
export { Ledger, type Bet, type Commitment, type RevealedSeed, type Rotation } from './ledger.js';
export { MemoryStore } from './memory-store.js';
export { PostgresStore, type PostgresPool } from './postgres-store.js';
export type { SqlStoreOptions } from './sql-tables.js';
export { SqliteStore, type SqliteDatabase } from './sqlite-store.js';
