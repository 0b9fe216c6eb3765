import type pg from 'pg';
import { shortDigest } from '../secrets';
import type { Connection } from './postgres-connection';
import { DEFAULT_SCHEMA } from './postgres-url';

// Version 0.1.0 ignored `?schema=` and stored everything in `public`. Later versions note in the
// ledger which `?schema=` first opened it. That name goes on leading to the data in `public`, and
// any other is free for a second installation.

const FIRST_MIGRATION = '0001_init';
const noteFor = (schema: string): string => `Opened with ?schema=${schema}`;

/** Advisory locks and NOTIFY span a database, so each installation in it has a name for its own. */
export function installationName(schema: string): string {
  return schema === DEFAULT_SCHEMA ? 'ticketrail' : `ticketrail_${shortDigest(schema)}`;
}

/** Whether the schema has this table, and this user may read it. */
export async function hasTable(client: pg.Client, schema: string, table: string): Promise<boolean> {
  const { rows } = await client.query(
    `SELECT FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
     WHERE nspname = $1 AND relname = $2
       AND has_schema_privilege(relnamespace, 'USAGE') AND has_table_privilege(pg_class.oid, 'SELECT')`,
    [schema, table],
  );
  return rows.length > 0;
}

async function isKeptInPublic({ client, askedSchema }: Connection): Promise<boolean> {
  if (await hasTable(client, askedSchema, '_prisma_migrations')) return false;
  // Another program that uses Prisma has a ledger of the same name.
  for (const table of ['_prisma_migrations', 'DayCounter', 'LedgerEntry']) {
    if (!(await hasTable(client, DEFAULT_SCHEMA, table))) return false;
  }
  const { rows } = await client.query<{ name: string; logs: string | null }>(
    'SELECT migration_name AS name, logs FROM public._prisma_migrations',
  );
  return (
    rows.every(({ name, logs }) => name === FIRST_MIGRATION && logs === null) ||
    rows.some(({ logs }) => logs === noteFor(askedSchema))
  );
}

/** The schema that has, or will have, this URL's tables. It changes nothing. */
export async function findSchema(connection: Connection): Promise<string> {
  const { askedSchema } = connection;
  return askedSchema === DEFAULT_SCHEMA || (await isKeptInPublic(connection))
    ? DEFAULT_SCHEMA
    : askedSchema;
}

export async function ensureSchema(client: pg.Client, schema: string): Promise<void> {
  // IF NOT EXISTS would need the right to create schemas even when this one is there.
  const { rows } = await client.query('SELECT FROM pg_namespace WHERE nspname = $1', [schema]);
  if (rows.length === 0) await client.query(`CREATE SCHEMA ${client.escapeIdentifier(schema)}`);
}

/** Belongs in a migration's transaction, so that no new ledger is ever taken for one of 0.1.0's. */
export async function noteAskedSchema({ client, askedSchema }: Connection): Promise<void> {
  await client.query(
    'UPDATE _prisma_migrations SET logs = $1 WHERE migration_name = $2 AND logs IS NULL',
    [noteFor(askedSchema), FIRST_MIGRATION],
  );
}
