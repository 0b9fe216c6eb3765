import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { StartupError } from '../startup-error';
import {
  CREATE_LEDGER,
  LIST_APPLIED,
  pendingMigrations,
  recordStatement,
  type Migration,
} from './migrations';
import { withConnection, type Connection } from './postgres-connection';
import { begin, sharesSessions } from './postgres-pooler';
import {
  ensureSchema,
  findSchema,
  hasTable,
  installationName,
  noteAskedSchema,
} from './postgres-schema';
import { settingsStatement } from './postgres-settings';

/** What a server finds out about its database as it starts. */
export interface Postgres {
  config: pg.ClientConfig;
  /** Where the tables are. For data from version 0.1.0 this may not be `askedSchema`. */
  schema: string;
  askedSchema: string;
  /** It is behind a pooler in transaction mode. */
  sharesSessions: boolean;
}

export function inspectPostgres(url: string): Promise<Postgres> {
  return withConnection(url, async (connection) => ({
    config: connection.config,
    askedSchema: connection.askedSchema,
    // This comes first, as it gives up quickly on a pooler whose database is down.
    sharesSessions: await sharesSessions(connection.config),
    schema: await findSchema(connection),
  }));
}

/** With no limit on idling, as a backup or a restore works on its file between statements. */
async function inTransaction<T>(
  client: pg.Client,
  schema: string,
  work: () => Promise<T>,
  isolation?: string,
): Promise<T> {
  await begin(client, isolation);
  await client.query(settingsStatement(schema, 'transaction', 0));
  const result = await work();
  await client.query('COMMIT');
  return result;
}

/** Runs `work` as one transaction in the installation's schema, which is safe behind any pooler. */
export function withPostgres<T>(
  url: string,
  work: (client: pg.Client, schema: string) => Promise<T>,
  isolation?: 'REPEATABLE READ READ ONLY',
): Promise<T> {
  return withConnection(url, async (connection) => {
    const { client } = connection;
    const schema = await findSchema(connection);
    return inTransaction(client, schema, () => work(client, schema), isolation);
  });
}

export async function appliedToPostgres(client: pg.Client, schema: string): Promise<string[]> {
  if (!(await hasTable(client, schema, '_prisma_migrations'))) return [];
  return (await client.query<{ name: string }>(LIST_APPLIED)).rows.map(({ name }) => name);
}

/** False if none was pending. */
async function applyNext(
  connection: Connection,
  schema: string,
  migrations: Migration[],
): Promise<boolean> {
  const { client } = connection;
  // Servers that start together migrate one after the other.
  await client.query('SELECT pg_advisory_xact_lock(hashtext($1))', [
    `${installationName(schema)} migrations`,
  ]);
  const [next] = pendingMigrations(migrations, await appliedToPostgres(client, schema));
  if (!next) return false;
  await ensureSchema(client, schema);
  await client.query(CREATE_LEDGER);
  await client.query(next.sql);
  await client.query(recordStatement('$1, $2, $3'), [randomUUID(), next.checksum, next.name]);
  await noteAskedSchema(connection);
  return true;
}

export async function migratePostgres(url: string, migrations: Migration[]): Promise<void> {
  try {
    await withConnection(url, async (connection) => {
      const schema = await findSchema(connection);
      const step = (): Promise<boolean> => applyNext(connection, schema, migrations);
      for (let hasApplied = true; hasApplied;)
        hasApplied = await inTransaction(connection.client, schema, step);
    });
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error;
    throw new StartupError(
      `PostgreSQL refused to create the tables (${error.message}): point DATABASE_URL at a database or schema that this user owns and nothing else uses.`,
    );
  }
}
