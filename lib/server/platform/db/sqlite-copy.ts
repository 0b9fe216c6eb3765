import { existsSync, renameSync, rmSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { flushAndRestSync, type OnStep } from '../paced-disk';
import { StartupError } from '../startup-error';
import { withSqlite } from './sqlite';
import { STILL_SERVING } from './unavailability';

const PAGES_PER_STEP = 500;

/** Pages are copied unread, so without this a damaged database would push out its good backups. */
async function checkTables(sqlite: Sqlite.Database, onStep?: OnStep): Promise<void> {
  const tables = sqlite
    .prepare<[], string>(
      "SELECT name FROM sqlite_schema WHERE type = 'table' AND name GLOB '[A-Z]*'",
    )
    .pluck()
    .all();
  for (const table of tables) {
    const verdict = String(sqlite.pragma(`quick_check("${table}")`, { simple: true }));
    if (verdict !== 'ok') {
      throw new Sqlite.SqliteError(`The database is damaged, in ${table}.`, 'SQLITE_CORRUPT');
    }
    await nextTurn();
    onStep?.();
  }
}

/** Copies and checks one moment of a database that another process may be serving. */
export async function copySqlite(source: string, target: string, onStep?: OnStep): Promise<void> {
  const file = await open(target, 'w', 0o600);
  const progress = (): number => {
    flushAndRestSync(file);
    onStep?.();
    return PAGES_PER_STEP;
  };
  await withSqlite(source, async (sqlite) => {
    // The open read holds that moment still. Without it, every new order would restart the copy.
    sqlite.exec('BEGIN; SELECT count(*) FROM sqlite_schema');
    await sqlite.backup(target, { progress });
    // The log has grown meanwhile. Unless it is folded in here, the server's next move must do it.
    sqlite.exec('COMMIT; PRAGMA wal_checkpoint(PASSIVE)');
  }).finally(() => file.close());
  await withSqlite(target, (copy) => {
    copy.pragma('journal_mode = DELETE');
    return checkTables(copy, onStep);
  });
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
