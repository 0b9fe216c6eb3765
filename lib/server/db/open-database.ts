import { join } from 'node:path';
import { SECOND_MS } from '@/lib/domain/time';
import type { Settings } from '../settings';
import type { Db } from './client';
import { PrismaClient as PostgresClient } from './generated/postgresql/client';
import { PrismaClient as SqliteClient } from './generated/sqlite/client';
import { readMigrations } from './migrations';
import { migratePostgres, postgresAdapter } from './postgres';
import { migrateSqlite, sqliteAdapter, sqliteFileIn } from './sqlite';

// Writes queue behind one another by design, so a burst must wait rather than fail.
const transactionOptions = { maxWait: 20 * SECOND_MS, timeout: 30 * SECOND_MS };

/** Migrates the configured database and connects to it. */
export async function openDatabase(settings: Settings, packageRoot: string): Promise<Db> {
  const url = settings.DATABASE_URL;
  if (url) {
    await migratePostgres(url, readMigrations(join(packageRoot, 'prisma', 'postgresql')));
    return new PostgresClient({
      adapter: postgresAdapter(url),
      transactionOptions,
    }) as unknown as Db;
  }
  const file = sqliteFileIn(settings.DATA_DIR);
  migrateSqlite(file, readMigrations(join(packageRoot, 'prisma', 'sqlite')));
  return new SqliteClient({ adapter: sqliteAdapter(file), transactionOptions });
}
