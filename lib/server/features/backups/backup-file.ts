import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { rename } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import type Sqlite from 'better-sqlite3';
import { withSqlite } from '../../platform/db/sqlite';
import { flush, removePaced, writePaced, type OnStep } from '../../platform/paced-disk';
import { messageOf, StartupError } from '../../platform/startup-error';
import { BackupError } from './backup-failure';
import { partialPath } from './backup-names';

// A backup, of either engine, is a gzipped SQLite database with one more table. So the SQLite
// migrations bring an old one up to date, gzip's checksum finds damage, and common tools open it.

const READING = { highWaterMark: 1024 ** 2 };
const GZIP = { chunkSize: 256 * 1024 };

/** The file appears under its name only once it is flushed, and reads back as it was written. */
async function writeWhole(
  file: string,
  chunks: AsyncIterable<Buffer>,
  onStep?: OnStep,
): Promise<void> {
  const partial = partialPath(file);
  const [written, read] = [createHash('sha256'), createHash('sha256')];
  async function* hashed(): AsyncIterable<Buffer> {
    for await (const chunk of chunks) {
      written.update(chunk);
      yield chunk;
    }
  }
  try {
    await writePaced(partial, hashed(), onStep);
    for await (const chunk of createReadStream(partial, READING)) {
      read.update(chunk);
      onStep?.();
    }
    if (written.digest('hex') !== read.digest('hex'))
      throw new BackupError('damaged', `${file} did not read back as it was written.`);
    await rename(partial, file);
    await flush(dirname(file));
  } finally {
    await removePaced(partial);
  }
}

/** `database` is a scratch copy. */
export async function packBackup(
  database: string,
  secret: string,
  file: string,
  onStep?: OnStep,
): Promise<void> {
  await withSqlite(database, (sqlite) => {
    // Channels' secrets and sign-ins mean nothing without it.
    sqlite.exec('CREATE TABLE _backup (secret TEXT NOT NULL)');
    sqlite.prepare('INSERT INTO _backup VALUES (?)').run(secret);
  });
  const gzip = createGzip(GZIP);
  const packing = pipeline(createReadStream(database, READING), gzip);
  // A failure to read also fails the writing, which reports it.
  packing.catch(() => {});
  await writeWhole(file, gzip, onStep).finally(() => gzip.destroy());
}

/** Reads a backup to its end, where gzip's checksum tells whether it is as it was written. */
export async function isIntact(file: string, onStep?: OnStep): Promise<boolean> {
  try {
    await pipeline(createReadStream(file, READING), createGunzip(GZIP), (chunks) =>
      Readable.from(chunks).forEach(() => onStep?.()),
    );
    return true;
  } catch (error) {
    if (String((error as NodeJS.ErrnoException).code).startsWith('Z_')) return false;
    throw error;
  }
}

export function copyBackup(source: string, file: string, onStep?: OnStep): Promise<void> {
  async function* chunks(): AsyncIterable<Buffer> {
    yield* createReadStream(source, READING);
  }
  return writeWhole(file, chunks(), onStep);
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
