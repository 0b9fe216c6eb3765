import { randomInt } from 'node:crypto';
import { prepareDataFolder, storeSecret } from '../../platform/data-folder';
import { migrationsFor } from '../../platform/db/migrations';
import { appliedMigrations } from '../../platform/db/open-database';
import { migratePostgres } from '../../platform/db/postgres';
import { whileAlone, writePostgresFrom } from '../../platform/db/postgres-copy';
import { migrateSqlite, sqliteFileIn, withSqlite } from '../../platform/db/sqlite';
import { replaceSqlite } from '../../platform/db/sqlite-copy';
import { flush } from '../../platform/paced-disk';
import type { Site } from '../../platform/site';
import { StartupError } from '../../platform/startup-error';
import { unpackBackup } from './backup-file';
import { withScratchDatabase } from './backup-folder';
import { keepBackup } from './take-backup';

const SEQ_LEAP = 1_000_000;

/**
 * Screens have seen changes that the backup lacks. Were their numbers used again, a screen could
 * follow on as if nothing had happened. After a leap that none can foresee, all start afresh.
 */
function leapAhead(database: string): Promise<unknown> {
  return withSqlite(database, (sqlite) =>
    sqlite.prepare('UPDATE "Location" SET seq = seq + ?').run(randomInt(SEQ_LEAP, 2 * SEQ_LEAP)),
  );
}

/** The backup knows of files, a lease and failures that belong to another time or computer. */
function forgetBackups(database: string): Promise<unknown> {
  return withSqlite(database, (sqlite) =>
    sqlite.exec('DELETE FROM "Backup"; DELETE FROM "BackupState"'),
  );
}

function replace(site: Site, database: string, keepOld: () => Promise<void>): Promise<void> {
  const { DATABASE_URL, DATA_DIR } = site.settings;
  if (!DATABASE_URL) return replaceSqlite(sqliteFileIn(DATA_DIR), database, keepOld);
  return whileAlone(DATABASE_URL, async (client) => {
    await keepOld();
    await migratePostgres(DATABASE_URL, migrationsFor(site, 'postgresql'));
    await withSqlite(database, (sqlite) => writePostgresFrom(sqlite, client));
  });
}

/** Checks a backup whole, and only then puts it in place. Returns a backup of what it replaced. */
export async function restoreBackup(site: Site, file: string): Promise<string | undefined> {
  const { APP_SECRET, DATA_DIR } = site.settings;
  prepareDataFolder(DATA_DIR);
  let kept: string | undefined;
  await withScratchDatabase(site, async (database) => {
    const secret = await unpackBackup(file, database);
    if (APP_SECRET && APP_SECRET !== secret) {
      throw new StartupError(
        'This backup was made with another APP_SECRET: set that one, or leave it unset to have it put in the data folder.',
      );
    }
    await migrateSqlite(database, migrationsFor(site, 'sqlite'));
    await leapAhead(database);
    await forgetBackups(database);
    await replace(site, database, async () => {
      if ((await appliedMigrations(site)).length > 0)
        kept = await keepBackup(site, 'before-restore');
    });
    if (!APP_SECRET) storeSecret(DATA_DIR, secret);
    await flush(DATA_DIR);
  });
  return kept;
}
