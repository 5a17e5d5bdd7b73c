import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Opens a file with libsql, or with the driver that SQLITE_DRIVER names or gives the path of. */
export function openSqlite(path) {
  const driver = require(process.env.SQLITE_DRIVER ?? 'libsql');
  return new (driver.DatabaseSync ?? driver)(path);
}

/** Opens a store on a `{ path }` or a `{ url, prefix }`, with the classes of `library`. */
export function openStore(library, { path, url, prefix }) {
  if (path) {
    const db = openSqlite(path);
    const query = async (sql) => (/^SELECT/.test(sql) ? db.prepare(sql).all() : db.exec(sql));
    return { store: new library.SqliteStore(db, { prefix }), query, close: async () => db.close() };
  }
  const pool = new (require('pg').Pool)({ connectionString: url, max: 4 });
  const query = async (sql) => (await pool.query(sql)).rows;
  return { store: new library.PostgresStore(pool, { prefix }), query, close: () => pool.end() };
}
