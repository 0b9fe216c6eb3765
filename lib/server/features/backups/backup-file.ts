import { randomBytes } from 'node:crypto';
import { createReadStream, createWriteStream, renameSync, rmSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import type Sqlite from 'better-sqlite3';
import { withSqlite } from '../../platform/db/sqlite';
import { messageOf, StartupError } from '../../platform/startup-error';

// A backup, of either engine, is a gzipped SQLite database with one more table. So the SQLite
// migrations bring an old one up to date, gzip's checksum finds damage, and common tools open it.

/** Makes a file, or a rename in a folder, survive a power cut. Windows cannot do this for folders. */
export async function flush(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(path);
  await handle.sync().finally(() => handle.close());
}

/** `database` is a scratch copy. The backup appears under its name only once it is whole. */
export async function packBackup(database: string, secret: string, file: string): Promise<void> {
  await withSqlite(database, (sqlite) => {
    // Channels' secrets and sign-ins mean nothing without it.
    sqlite.exec('CREATE TABLE _backup (secret TEXT NOT NULL)');
    sqlite.prepare('INSERT INTO _backup VALUES (?)').run(secret);
  });
  // A fixed name could be that of someone's file, or of another backup in progress.
  const partial = `${file}.partial${randomBytes(6).toString('hex')}`;
  try {
    await pipeline(
      createReadStream(database),
      createGzip(),
      createWriteStream(partial, { mode: 0o600, flush: true }),
    );
    renameSync(partial, file);
    await flush(dirname(file));
  } finally {
    rmSync(partial, { force: true });
  }
}

function checkAndTakeSecret(sqlite: Sqlite.Database): string {
  const verdict = sqlite.pragma('integrity_check(1)', { simple: true });
  if (verdict !== 'ok') throw new Error(String(verdict));
  if (sqlite.prepare('PRAGMA foreign_key_check').get()) throw new Error('rows are missing');
  const secret = String(sqlite.prepare('SELECT secret FROM _backup').pluck().get());
  sqlite.exec('PRAGMA secure_delete = ON; DROP TABLE _backup');
  return secret;
}

/** Writes the backup's database to `database`, proves it sound, and returns its secret. */
export async function unpackBackup(file: string, database: string): Promise<string> {
  try {
    await pipeline(
      createReadStream(file),
      createGunzip(),
      createWriteStream(database, { mode: 0o600 }),
    );
    return await withSqlite(database, checkAndTakeSecret);
  } catch (error) {
    throw new StartupError(
      `Nothing was changed, because ${file} cannot be read as a whole Ticketrail backup (${messageOf(error)}).`,
    );
  }
}
