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

const CONNECT_TIMEOUT_MS = 10 * SECOND_MS;

export function postgresAdapter(connectionString: string): PrismaPg {
  return new PrismaPg({
    connectionString,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
  });
}

async function connect(connectionString: string): Promise<pg.Client> {
  try {
    const client = new pg.Client({ connectionString, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
    await client.connect();
    return client;
  } catch (error) {
    throw new StartupError(
      `PostgreSQL cannot be reached (${messageOf(error)}): start it, or correct DATABASE_URL.`,
    );
  }
}

export async function migratePostgres(url: string, migrations: Migration[]): Promise<void> {
  const client = await connect(url);
  try {
    // Servers that start together migrate one after the other. The lock ends with the connection.
    await client.query("SELECT pg_advisory_lock(hashtext('ticketrail migrations'))");
    await client.query(CREATE_LEDGER);
    const applied = await client.query<{ name: string }>(LIST_APPLIED);
    for (const { name, sql, checksum } of pendingMigrations(migrations, applied.rows)) {
      await client.query('BEGIN');
      await client.query(sql);
      await client.query(recordStatement('$1, $2, $3'), [randomUUID(), checksum, name]);
      await client.query('COMMIT');
    }
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error;
    throw new StartupError(
      `PostgreSQL refused to create the tables (${error.message}): point DATABASE_URL at a database that this user owns and nothing else uses.`,
    );
  } finally {
    await client.end();
  }
}
