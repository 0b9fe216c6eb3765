import { createReadStream, createWriteStream, lstatSync, statfsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import type Sqlite from 'better-sqlite3';
import { withSqlite } from '../../platform/db/sqlite';
import type { Site } from '../../platform/site';
import { StartupError } from '../../platform/startup-error';
import { withScratchDatabase } from './backup-folder';

const SQLITE_HEADER = 'SQLite format 3\0';
const OUR_TABLES = ['_backup', '_prisma_migrations', 'Installation', 'Location', 'Order'];

/** The file may be a huge archive, and unpacking it must not fill the disk that orders are saved to. */
function unpackIfSqlite(file: string, database: string): Promise<void> {
  const { bavail, bsize } = statfsSync(dirname(database));
  async function* check(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
    let bytes = 0;
    for await (const chunk of chunks) {
      if (bytes === 0 && chunk.toString('latin1', 0, SQLITE_HEADER.length) !== SQLITE_HEADER)
        throw new Error('Not a SQLite database.');
      bytes += chunk.length;
      if (bytes > 0.75 * bavail * bsize) {
        throw new StartupError(
          `There is no room in the data folder to check that ${file} is a backup: free some disk space, or choose another name.`,
        );
      }
      yield chunk;
    }
  }
  return pipeline(
    createReadStream(file),
    createGunzip(),
    check,
    createWriteStream(database, { mode: 0o600 }),
  );
}

function hasOurTables(sqlite: Sqlite.Database): boolean {
  const tables = sqlite.prepare('SELECT name FROM sqlite_schema').pluck().all();
  return OUR_TABLES.every((table) => tables.includes(table));
}

/** Whether writing a backup over this file would lose nothing but an older backup. */
export async function isReplaceable(site: Site, file: string): Promise<boolean> {
  if (!lstatSync(file, { throwIfNoEntry: false })) return true;
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) return false;
  if (stats.size === 0) return true;
  return withScratchDatabase(site, async (database) => {
    try {
      await unpackIfSqlite(file, database);
      return await withSqlite(database, hasOurTables);
    } catch (error) {
      // A file that may not be read, or a full disk, needs its own message.
      if (error instanceof StartupError || (error instanceof Error && 'syscall' in error))
        throw error;
      return false;
    }
  });
}
