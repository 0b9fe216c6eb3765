import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { StartupError } from '../startup-error';
import { withSqlite } from './sqlite';
import { STILL_SERVING } from './unavailability';

const PAGES_PER_STEP = 100;

/** Copies one moment of a database that may be in use, a few pages at a time. */
export async function copySqlite(source: string, target: string): Promise<void> {
  const handle = openSync(target, 'w', 0o600);
  // Left to the last step, flushing a large copy would stop the whole server for seconds.
  const flushStep = (): number => {
    fsyncSync(handle);
    return PAGES_PER_STEP;
  };
  await withSqlite(source, async (sqlite) => {
    // The open read holds that moment still. Without it, every new order would restart the copy.
    sqlite.exec('BEGIN; SELECT count(*) FROM sqlite_schema');
    await sqlite.backup(target, { progress: flushStep });
  }).finally(() => closeSync(handle));
  await withSqlite(target, (copy) => copy.pragma('journal_mode = DELETE'));
}

/** Leaving WAL mode folds the log into the file, and fails while anyone else has that open. */
function foldLog(sqlite: Sqlite.Database): void {
  sqlite.pragma('busy_timeout = 0');
  sqlite.pragma('journal_mode = DELETE');
}

function isDamage(error: unknown): boolean {
  if (error instanceof StartupError) return isDamage(error.cause);
  return error instanceof Sqlite.SqliteError && /^SQLITE_(?:CORRUPT|NOTADB)/.test(error.code);
}

/** `keepOld` is called first, unless there is nothing to keep, or it is too damaged and is set aside. */
export async function replaceSqlite(
  file: string,
  source: string,
  keepOld: () => Promise<void>,
): Promise<void> {
  const parts = [file, `${file}-wal`, `${file}-shm`];
  try {
    if (existsSync(file)) await withSqlite(file, foldLog).then(keepOld);
  } catch (error) {
    if (error instanceof Sqlite.SqliteError && error.code === 'SQLITE_BUSY')
      throw new StartupError(STILL_SERVING);
    if (!isDamage(error)) throw error;
    const aside = `${file}.damaged-${Date.now()}`;
    for (const part of parts.filter(existsSync))
      renameSync(
        part,
        part.replace(file, () => aside),
      );
  }
  // A log that outlived its database would be replayed into the new one.
  for (const part of parts.slice(1)) rmSync(part, { force: true });
  renameSync(source, file);
}
