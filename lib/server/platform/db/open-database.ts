import type { Logger } from 'pino';
import { SECOND_MS } from '@/lib/domain/time';
import type { Site } from '../site';
import type { Db } from './client';
import { PrismaClient as PostgresClient } from './generated/postgresql/client';
import { PrismaClient as SqliteClient } from './generated/sqlite/client';
import { migrationsFor } from './migrations';
import {
  appliedToPostgres,
  inspectPostgres,
  migratePostgres,
  withPostgres,
  type Postgres,
} from './postgres';
import { postgresAdapter } from './postgres-adapter';
import { appliedToSqlite, migrateSqlite, sqliteAdapter, sqliteFileIn } from './sqlite';

// Writes queue behind one another by design, so a burst must wait rather than fail.
const transactionOptions = { maxWait: 20 * SECOND_MS, timeout: 30 * SECOND_MS };

/** The names of the migrations that the configured database has had. It changes nothing. */
export function appliedMigrations({
  settings: { DATABASE_URL, DATA_DIR },
}: Site): Promise<string[]> {
  return DATABASE_URL
    ? withPostgres(DATABASE_URL, appliedToPostgres)
    : appliedToSqlite(sqliteFileIn(DATA_DIR));
}

function logPeculiarities(log: Logger, { schema, askedSchema, sharesSessions }: Postgres): void {
  if (schema !== askedSchema) {
    log.warn(
      `DATABASE_URL names the schema ${askedSchema}, but version 0.1.0 stored the data in ${schema}, so that is used.`,
    );
  }
  if (sharesSessions) {
    log.info(
      'DATABASE_URL is a pooler in transaction mode, so other servers’ changes are found by polling.',
    );
  }
}

/** Migrates the configured database, inside `aroundMigrating`, and connects to it. */
export async function openDatabase(
  site: Site,
  log: Logger,
  aroundMigrating: (migrate: () => Promise<void>) => Promise<void>,
): Promise<{ db: Db; postgres?: Postgres }> {
  const url = site.settings.DATABASE_URL;
  if (url) {
    const postgres = await inspectPostgres(url);
    logPeculiarities(log, postgres);
    await aroundMigrating(() => migratePostgres(url, migrationsFor(site, 'postgresql')));
    const db = new PostgresClient({ adapter: postgresAdapter(postgres), transactionOptions });
    return { db: db as unknown as Db, postgres };
  }
  const file = sqliteFileIn(site.settings.DATA_DIR);
  await aroundMigrating(() => migrateSqlite(file, migrationsFor(site, 'sqlite')));
  return { db: new SqliteClient({ adapter: sqliteAdapter(file), transactionOptions }) };
}
