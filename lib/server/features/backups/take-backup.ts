import { statfsSync, statSync } from 'node:fs';
import type pg from 'pg';
import { appSecret } from '../../platform/data-folder';
import { migrationsFor, pendingMigrations } from '../../platform/db/migrations';
import { appliedMigrations } from '../../platform/db/open-database';
import { appliedToPostgres, withPostgres } from '../../platform/db/postgres';
import { readPostgresInto } from '../../platform/db/postgres-copy';
import { migrateSqlite, sqliteFileIn, withSqlite } from '../../platform/db/sqlite';
import { copySqlite } from '../../platform/db/sqlite-copy';
import type { Site } from '../../platform/site';
import { StartupError } from '../../platform/startup-error';
import { packBackup } from './backup-file';
import { backupPath, prune, withScratchDatabase, type BackupKind } from './backup-folder';

/** The scratch copy and its packed form, with some to spare. */
const ROOM_NEEDED = 1.5;

/** A backup must never be what fills the disk that orders are saved to. */
function copyIfRoom(source: string, database: string): Promise<void> {
  const { bavail, bsize } = statfsSync(source);
  const neededBytes = statSync(source).size * ROOM_NEEDED;
  if (bavail * bsize >= neededBytes) return copySqlite(source, database);
  throw new StartupError(
    `A backup needs ${Math.ceil(neededBytes / 1024 ** 2)} MB in the data folder: free some disk space.`,
  );
}

/** The copy gets the schema that PostgreSQL has, which may be older than ours. */
function copyPostgres(site: Site, url: string, database: string): Promise<void> {
  async function copy(client: pg.Client, schema: string): Promise<void> {
    const known = migrationsFor(site, 'sqlite');
    const pending = pendingMigrations(known, await appliedToPostgres(client, schema));
    await migrateSqlite(
      database,
      known.filter((migration) => !pending.includes(migration)),
    );
    await withSqlite(database, (sqlite) => readPostgresInto(sqlite, client));
  }
  return withPostgres(url, copy, 'REPEATABLE READ READ ONLY');
}

/** Writes one consistent moment of the installation to `file`. Servers may keep running. */
export async function takeBackup(site: Site, file: string): Promise<void> {
  const { DATABASE_URL, DATA_DIR } = site.settings;
  if ((await appliedMigrations(site)).length === 0) {
    throw new StartupError(
      'There is nothing to back up here: set DATA_DIR and DATABASE_URL as they are for the server.',
    );
  }
  await withScratchDatabase(site, async (database) => {
    await (DATABASE_URL
      ? copyPostgres(site, DATABASE_URL, database)
      : copyIfRoom(sqliteFileIn(DATA_DIR), database));
    await packBackup(database, appSecret(site.settings), file);
  });
}

/** Takes a backup into the data folder, and only then lets older ones of its kind go. */
export async function keepBackup(site: Site, kind: BackupKind, at = new Date()): Promise<string> {
  const file = backupPath(site, kind, at);
  await takeBackup(site, file);
  prune(site, kind);
  return file;
}
