import { SECOND_MS } from '@/lib/domain/time';
import type { Site } from '../site';
import type { Db } from './client';
import { PrismaClient as PostgresClient } from './generated/postgresql/client';
import { PrismaClient as SqliteClient } from './generated/sqlite/client';
import { migrationsFor } from './migrations';
import { appliedToPostgres, migratePostgres, postgresAdapter, withPostgres } from './postgres';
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

/** Migrates the configured database and connects to it. */
export async function openDatabase(site: Site): Promise<Db> {
  const url = site.settings.DATABASE_URL;
  if (url) {
    await migratePostgres(url, migrationsFor(site, 'postgresql'));
    return new PostgresClient({
      adapter: postgresAdapter(url),
      transactionOptions,
    }) as unknown as Db;
  }
  const file = sqliteFileIn(site.settings.DATA_DIR);
  await migrateSqlite(file, migrationsFor(site, 'sqlite'));
  return new SqliteClient({ adapter: sqliteAdapter(file), transactionOptions });
}
