import { randomUUID } from 'node:crypto';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { SECOND_MS } from '@/lib/domain/time';
import { messageOf, StartupError } from '../startup-error';
import {
  CREATE_LEDGER,
  LIST_APPLIED,
  pendingMigrations,
  recordStatement,
  type Migration,
} from './migrations';

const CONNECTION: pg.ClientConfig = {
  connectionTimeoutMillis: 10 * SECOND_MS,
  keepAlive: true,
  keepAliveInitialDelayMillis: 10 * SECOND_MS,
};

export function postgresAdapter(connectionString: string): PrismaPg {
  return new PrismaPg({
    ...CONNECTION,
    connectionString,
    // A database that has gone silent must end in a 503, not in a request that waits for ever.
    query_timeout: 30 * SECOND_MS,
    // A server that freezes in a transaction must not keep its location locked for the others.
    idle_in_transaction_session_timeout: 15 * SECOND_MS,
  });
}

export function postgresClient(connectionString: string, options?: pg.ClientConfig): pg.Client {
  // A broken connection also fails the next query. Left unheard, this event would end the process.
  return new pg.Client({ ...CONNECTION, connectionString, ...options }).on('error', () => {});
}

/** Lends a connection of its own. Its locks and any open transaction end with it. */
export async function withPostgres<T>(
  url: string,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  let client: pg.Client;
  try {
    client = postgresClient(url);
    await client.connect();
  } catch (error) {
    throw new StartupError(
      `PostgreSQL cannot be reached (${messageOf(error)}): start it, or correct DATABASE_URL.`,
    );
  }
  return work(client).finally(() => client.end());
}

export async function appliedToPostgres(client: pg.Client): Promise<string[]> {
  const ledger = await client.query("SELECT 1 WHERE to_regclass('_prisma_migrations') IS NOT NULL");
  if (ledger.rowCount === 0) return [];
  return (await client.query<{ name: string }>(LIST_APPLIED)).rows.map(({ name }) => name);
}

async function applyPending(client: pg.Client, migrations: Migration[]): Promise<void> {
  // Servers that start together migrate one after the other.
  await client.query("SELECT pg_advisory_lock(hashtext('ticketrail migrations'))");
  for (const { name, sql, checksum } of pendingMigrations(
    migrations,
    await appliedToPostgres(client),
  )) {
    await client.query(`BEGIN; ${CREATE_LEDGER}`);
    await client.query(sql);
    await client.query(recordStatement('$1, $2, $3'), [randomUUID(), checksum, name]);
    await client.query('COMMIT');
  }
}

export async function migratePostgres(url: string, migrations: Migration[]): Promise<void> {
  try {
    await withPostgres(url, (client) => applyPending(client, migrations));
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error;
    throw new StartupError(
      `PostgreSQL refused to create the tables (${error.message}): point DATABASE_URL at a database that this user owns and nothing else uses.`,
    );
  }
}
