import type { Database, Sql, Transaction } from '@ledger17/store';

/** Advisory locks with two keys, which cannot clash with the store's, that have one. */
const LOCKS = { partition: 1710, waiting: 1711, rejecting: 1712 };

/** An instance that has frozen must not keep a lock from the others. Every connection's keepalives cover a dead host. */
const BEGIN = `
  BEGIN ISOLATION LEVEL READ COMMITTED;
  SET LOCAL idle_in_transaction_session_timeout = '5min'`;

/** A transaction that holds locks while work goes on outside it. */
export function guarded<T>(database: Database, work: (sql: Transaction) => Promise<T>): Promise<T> {
  return database.transaction(work, BEGIN);
}

/**
 * Reads within such a transaction, and lets go of the tables again. If it kept them, upkeep that needs a table to itself
 * would wait for this transaction, and the work outside would wait for the upkeep, where PostgreSQL sees no deadlock.
 */
export async function glance<T>(sql: Sql, read: (sql: Sql) => Promise<T>): Promise<T> {
  await sql.query('SAVEPOINT glance');
  const found = await read(sql);
  await sql.query('ROLLBACK TO glance');
  return found;
}

export async function lock(sql: Sql, name: keyof typeof LOCKS, keys: readonly number[] = [0]): Promise<void> {
  const inOrder = keys.toSorted((a, b) => a - b);
  await sql.query('SELECT pg_advisory_xact_lock($1, key) FROM unnest($2::integer[]) key', [LOCKS[name], inOrder]);
}

export async function tryLock(sql: Sql, name: keyof typeof LOCKS): Promise<boolean> {
  const [row] = await sql.query<{ won: boolean }>('SELECT pg_try_advisory_xact_lock($1, 0) AS won', [LOCKS[name]]);
  return row?.won === true;
}
