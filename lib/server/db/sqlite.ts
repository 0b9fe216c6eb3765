import { randomUUID } from 'node:crypto';
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import type { SqlDriverAdapterFactory } from '@prisma/driver-adapter-utils';
import Sqlite from 'better-sqlite3';
import { StartupError } from '../startup-error';
import {
  CREATE_LEDGER,
  LIST_APPLIED,
  pendingMigrations,
  recordStatement,
  type Migration,
} from './migrations';
import { takingTurns } from './taking-turns';

export function sqliteFileIn(dataFolder: string): string {
  return join(dataFolder, 'ticketrail.db');
}

export function sqliteAdapter(file: string): SqlDriverAdapterFactory {
  const factory = new PrismaBetterSqlite3({ url: `file:${file}` });
  return {
    provider: factory.provider,
    adapterName: factory.adapterName,
    async connect() {
      const connection = await factory.connect();
      // In WAL mode the default is NORMAL, which can lose the last commits in a power cut.
      await connection.executeScript('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL');
      // Erased details would otherwise stay readable in the file's free pages.
      await connection.executeScript('PRAGMA secure_delete = ON');
      return takingTurns(connection);
    },
  };
}

function applyPending(sqlite: Sqlite.Database, migrations: Migration[]): void {
  sqlite.exec(CREATE_LEDGER);
  const applied = sqlite.prepare<[], { name: string }>(LIST_APPLIED).all();
  for (const { name, sql, checksum } of pendingMigrations(migrations, applied)) {
    sqlite.exec(sql);
    if (sqlite.prepare('PRAGMA foreign_key_check').get()) {
      throw new Error(`The migration ${name} would leave rows without their parent.`);
    }
    sqlite.prepare(recordStatement('?, ?, ?')).run(randomUUID(), checksum, name);
  }
}

export function migrateSqlite(file: string, migrations: Migration[]): void {
  closeSync(openSync(file, 'a', 0o600));
  const sqlite = new Sqlite(file);
  try {
    // A migration may rebuild a table. With foreign keys on, dropping the old one would cascade,
    // and inside a transaction they can no longer be switched off.
    sqlite.pragma('foreign_keys = OFF');
    sqlite.transaction(applyPending).immediate(sqlite, migrations);
  } catch (error) {
    if (!(error instanceof Sqlite.SqliteError)) throw error;
    throw new StartupError(`Repair or restore ${file}, which cannot be used (${error.message}).`);
  } finally {
    sqlite.close();
  }
}
