import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { unpackBackup } from '@/lib/server/features/backups/backup-file';
import { storeSecret } from '@/lib/server/platform/data-folder';
import { migrationsFor } from '@/lib/server/platform/db/migrations';
import { migratePostgres, withPostgres } from '@/lib/server/platform/db/postgres';
import { writePostgresFrom } from '@/lib/server/platform/db/postgres-copy';
import { appliedToSqlite, sqliteFileIn, withSqlite } from '@/lib/server/platform/db/sqlite';

export const RELEASES_FOLDER = 'tests/fixtures/releases';

function rowCountsIn(sqlite) {
  const tables = sqlite
    .prepare("SELECT name FROM sqlite_schema WHERE type = 'table' AND name GLOB '[A-Z]*'")
    .pluck()
    .all();
  const countOf = (table) => sqlite.prepare(`SELECT count(*) FROM "${table}"`).pluck().get();
  return Object.fromEntries(tables.map((table) => [table, countOf(table)]));
}

/**
 * Lays the data out as that release left it, unmigrated, and returns each table's row count.
 * `addTo` may first put more into the release's SQLite database.
 */
export async function layOutRelease(site, version, addTo = () => {}) {
  const { DATA_DIR, DATABASE_URL } = site.settings;
  const file = sqliteFileIn(DATA_DIR);
  storeSecret(DATA_DIR, await unpackBackup(join(RELEASES_FOLDER, `${version}.db.gz`), file));
  await withSqlite(file, addTo);
  const counts = await withSqlite(file, rowCountsIn);
  if (!DATABASE_URL) return counts;

  const applied = await appliedToSqlite(file);
  await migratePostgres(
    DATABASE_URL,
    migrationsFor(site, 'postgresql').filter(({ name }) => applied.includes(name)),
  );
  await withSqlite(file, (sqlite) =>
    withPostgres(DATABASE_URL, (client) => writePostgresFrom(sqlite, client)),
  );
  rmSync(file);
  return counts;
}
