import { statSync } from 'node:fs';
import type pg from 'pg';
import type { BackupKind } from '@/lib/api/backups';
import { knownSecret, newSecret } from '../../platform/data-folder';
import { migrationsFor, pendingMigrations } from '../../platform/db/migrations';
import { appliedMigrations } from '../../platform/db/open-database';
import { appliedToPostgres, withPostgres } from '../../platform/db/postgres';
import { postgresBytes, readPostgresInto } from '../../platform/db/postgres-copy';
import { migrateSqlite, sqliteFileIn, withSqlite } from '../../platform/db/sqlite';
import { copySqlite } from '../../platform/db/sqlite-copy';
import type { OnStep } from '../../platform/paced-disk';
import type { Site } from '../../platform/site';
import { StartupError } from '../../platform/startup-error';
import { requireRoom } from './backup-failure';
import { packBackup } from './backup-file';
import {
  backupFolder,
  backupPath,
  clearLeftovers,
  prune,
  withScratchDatabase,
} from './backup-folder';

/** The scratch copy, its packed form and some to spare: a backup must not be what fills the disk. */
const ROOM_NEEDED = 1.5;

function copyOwnFile({ settings }: Site, database: string, onStep?: OnStep): Promise<void> {
  const source = sqliteFileIn(settings.DATA_DIR);
  requireRoom(settings.DATA_DIR, statSync(source).size * ROOM_NEEDED);
  return copySqlite(source, database, onStep);
}

/** The copy gets the schema that PostgreSQL has, which may be older than ours. */
function copyPostgres(site: Site, url: string, database: string, onStep?: OnStep): Promise<void> {
  async function copy(client: pg.Client, schema: string): Promise<void> {
    requireRoom(site.settings.DATA_DIR, (await postgresBytes(client, schema)) * ROOM_NEEDED);
    const known = migrationsFor(site, 'sqlite');
    const pending = pendingMigrations(known, await appliedToPostgres(client, schema));
    await migrateSqlite(
      database,
      known.filter((migration) => !pending.includes(migration)),
    );
    await withSqlite(database, (sqlite) => readPostgresInto(sqlite, client, onStep));
  }
  return withPostgres(url, copy, 'REPEATABLE READ READ ONLY');
}

/**
 * Writes one consistent moment of the installation to `file`. Servers may keep running, but this
 * holds up its own process, so a server that is serving leaves it to the worker.
 */
export async function takeBackup(site: Site, file: string, onStep?: OnStep): Promise<void> {
  const { DATABASE_URL } = site.settings;
  if ((await appliedMigrations(site)).length === 0) {
    throw new StartupError(
      'There is nothing to back up here: set DATA_DIR and DATABASE_URL as they are for the server.',
    );
  }
  await clearLeftovers(backupFolder(site), onStep);
  await withScratchDatabase(site, async (database) => {
    await (DATABASE_URL
      ? copyPostgres(site, DATABASE_URL, database, onStep)
      : copyOwnFile(site, database, onStep));
    await packBackup(database, knownSecret(site.settings) ?? newSecret(), file, onStep);
  });
}

/** Takes a backup into the data folder, and only then lets older ones go. */
export async function keepBackup(
  site: Site,
  kind: BackupKind,
  at = new Date(),
  onStep?: OnStep,
): Promise<string> {
  const file = backupPath(site, kind, at);
  await takeBackup(site, file, onStep);
  await prune(backupFolder(site), [], onStep);
  return file;
}
