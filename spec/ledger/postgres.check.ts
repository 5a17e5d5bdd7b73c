import { expect } from 'chai';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import pg from 'pg';
import { Ledger, PostgresStore } from '../../src/ledger/index.js';
import { times, upTo } from '../support/lists.js';
import { databaseLaws } from './database-laws.js';
import { DICE, expectRefusal, history } from './laws.js';
import { postgresUrl } from './throwaway-postgres.js';

/** A relay to the database that can cut a connection just before, or just after, a statement. */
async function startRelay(url) {
  const target = new URL(url);
  const relay = { cutAt: undefined, delivered: false };
  relay.server = createServer((near) => {
    const far = connect(Number(target.port || 5432), target.hostname);
    for (const [a, b] of [
      [near, far],
      [far, near],
    ])
      a.on('error', () => {}).on('close', () => b.destroy());
    far.pipe(near);
    near.on('data', (bytes) => {
      if (!relay.cutAt || !bytes.includes(relay.cutAt)) return far.write(bytes);
      relay.cutAt = undefined;
      if (!relay.delivered) return near.destroy();
      far.unpipe(near);
      far.once('data', () => near.destroy()).resume();
      far.write(bytes);
    });
  }).listen(0, '127.0.0.1');
  await once(relay.server, 'listening');
  relay.url = Object.assign(new URL(url), {
    host: `127.0.0.1:${relay.server.address().port}`,
  }).href;
  return relay;
}

describe('a ledger in PostgreSQL', function () {
  this.timeout(600_000);
  const run = `spec${Date.now().toString(36)}_`;
  let url;
  let places = 0;
  const newPlace = () => ({ url, prefix: `${run}${places++}_` });

  before(async () => {
    url = await postgresUrl();
  });

  after(async () => {
    const pool = new pg.Pool({ connectionString: url });
    const { rows } = await pool.query(
      'SELECT tablename FROM pg_tables WHERE starts_with(tablename, $1)',
      [run],
    );
    for (const { tablename } of rows) await pool.query(`DROP TABLE ${tablename}`);
    await pool.end();
  });

  databaseLaws(newPlace);

  it('reports a dropped connection, and the retry settles the bet once', async () => {
    const relay = await startRelay(url);
    const pool = new pg.Pool({ connectionString: relay.url, max: 1 });
    const ledger = new Ledger(new PostgresStore(pool, { prefix: newPlace().prefix }));
    const COMMIT = 'COMMIT\0';
    const steps = ['BEGIN', 'FOR UPDATE', 'INSERT INTO', COMMIT];
    const cuts = [
      ['CREATE TABLE', true],
      ...steps.flatMap((step) => [
        [step, false],
        [step, true],
      ]),
    ];
    try {
      for (const [i, [cutAt, delivered]] of cuts.entries()) {
        Object.assign(relay, { cutAt, delivered });
        const bet = { ...DICE, id: `${i}` };
        await expectRefusal(
          ledger.bet('p', bet),
          Error,
          /database failed \(.+\).*retry with the same id/,
        );
        expect((await ledger.commitment('p')).nonce).to.equal(
          cutAt === COMMIT && delivered ? i + 1 : i,
        );
        expect((await ledger.bet('p', bet)).nonce).to.equal(i);
      }
      expect((await history(ledger, 'p')).map((receipt) => receipt.nonce)).to.deep.equal(
        upTo(cuts.length),
      );
    } finally {
      await pool.end();
      relay.server.close();
    }
  });

  it('works where transactions are serializable by default', async () => {
    const pool = new pg.Pool({
      connectionString: url,
      options: '-c default_transaction_isolation=serializable',
    });
    const ledger = new Ledger(new PostgresStore(pool, { prefix: newPlace().prefix }));
    const receipts = await Promise.all(times(30, () => ledger.bet('p', DICE))).finally(() =>
      pool.end(),
    );
    expect(receipts.map((receipt) => receipt.nonce)).to.have.members(upTo(30));
  });
});
