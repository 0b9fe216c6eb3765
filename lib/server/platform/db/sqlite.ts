import { randomUUID } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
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
import { withStatementMutex } from './statement-mutex';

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
      return withStatementMutex(connection);
    },
  };
}

/** Lends a connection of its own. Any open transaction ends with it. */
export async function withSqlite<T>(
  file: string,
  work: (sqlite: Sqlite.Database) => T | Promise<T>,
): Promise<T> {
  const sqlite = new Sqlite(file, { fileMustExist: true });
  try {
    return await work(sqlite);
  } finally {
    sqlite.close();
  }
}

function advisingRepair<T>(file: string, work: (sqlite: Sqlite.Database) => T): Promise<T> {
  return withSqlite(file, work).catch((error: unknown) => {
    if (!(error instanceof Sqlite.SqliteError)) throw error;
    throw new StartupError(`Repair or restore ${file}, which cannot be used (${error.message}).`, {
      cause: error,
    });
  });
}

function appliedIn(sqlite: Sqlite.Database): string[] {
  const hasLedger = sqlite
    .prepare("SELECT 1 FROM sqlite_schema WHERE name = '_prisma_migrations'")
    .get();
  return hasLedger ? sqlite.prepare<[], string>(LIST_APPLIED).pluck().all() : [];
}

export async function appliedToSqlite(file: string): Promise<string[]> {
  return existsSync(file) ? advisingRepair(file, appliedIn) : [];
}

function applyPending(sqlite: Sqlite.Database, migrations: Migration[]): void {
  const pending = pendingMigrations(migrations, appliedIn(sqlite));
  for (const { name, sql, checksum } of pending) {
    sqlite.exec(CREATE_LEDGER).exec(sql);
    sqlite.prepare(recordStatement('?, ?, ?')).run(randomUUID(), checksum, name);
  }
  // Once for them all, as it reads every order and its history.
  if (pending.length > 0 && sqlite.prepare('PRAGMA foreign_key_check').get()) {
    const names = pending.map(({ name }) => name).join(', ');
    throw new Error(`Migrating by ${names} would leave rows without their parent.`);
  }
}

export function migrateSqlite(file: string, migrations: Migration[]): Promise<void> {
  // Never opened if it exists, since closing it would drop the locks that SQLite holds on it.
  if (!existsSync(file)) writeFileSync(file, '', { mode: 0o600, flag: 'a' });
  return advisingRepair(file, (sqlite) => {
    // A migration may rebuild a table. With foreign keys on, dropping the old one would cascade,
    // and inside a transaction they can no longer be switched off.
    sqlite.pragma('foreign_keys = OFF');
    sqlite.transaction(applyPending).immediate(sqlite, migrations);
  });
}
