import { expect } from 'chai';
import { join } from 'node:path';
import { Ledger, MemoryStore, PostgresStore, SqliteStore } from '../../src/ledger/index.js';
import { scratchFolder } from '../support/files.js';
import { databaseLaws } from './database-laws.js';
import { DICE, expectRefusal, ledgerLaws } from './laws.js';
import { openSqlite } from './open-store.js';

describe('a ledger in memory', () => {
  ledgerLaws(() => new MemoryStore());

  it('is the default, and a bare database is no store', async () => {
    expect((await new Ledger().bet('p', DICE)).nonce).to.equal(0);
    expect(() => new Ledger(openSqlite(':memory:'))).to.throw(TypeError, /SqliteStore/);
    expect(() => new SqliteStore('ledger.db')).to.throw(TypeError, /open SQLite database/);
    expect(() => new PostgresStore('postgres://')).to.throw(TypeError, /pg Pool/);
  });
});

for (const journal of ['WAL', 'DELETE']) {
  describe(`a ledger in SQLite with a ${journal} journal`, function () {
    this.timeout(600_000);
    databaseLaws(() => {
      const path = join(scratchFolder(), 'ledger.db');
      const db = openSqlite(path);
      db.exec(`PRAGMA journal_mode = ${journal}`);
      db.close();
      return { path, prefix: 'verism_' };
    });
  });
}

describe('SqliteStore', () => {
  it("leaves the caller's own transaction alone", async () => {
    const db = openSqlite(':memory:');
    db.exec('BEGIN; CREATE TABLE wallets (balance)');
    await expectRefusal(
      new Ledger(new SqliteStore(db)).bet('p', DICE),
      Error,
      /within a transaction/,
    );
    db.exec('COMMIT');
    expect(db.prepare('SELECT * FROM wallets').all()).to.deep.equal([]);
  });
});
