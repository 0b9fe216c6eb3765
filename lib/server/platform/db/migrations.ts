import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { digest } from '../secrets';
import type { Site } from '../site';
import { StartupError } from '../startup-error';

export interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

/** Prisma's own ledger, so that its tools understand a database that we migrated. */
export const CREATE_LEDGER = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id TEXT PRIMARY KEY NOT NULL,
  checksum TEXT NOT NULL,
  finished_at TIMESTAMPTZ,
  migration_name TEXT NOT NULL,
  logs TEXT,
  rolled_back_at TIMESTAMPTZ,
  started_at TIMESTAMPTZ NOT NULL DEFAULT CURRENT_TIMESTAMP,
  applied_steps_count INTEGER NOT NULL DEFAULT 0
)`;

export const LIST_APPLIED = 'SELECT migration_name AS name FROM _prisma_migrations';

export function recordStatement(placeholders: string): string {
  return `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
    VALUES (${placeholders}, CURRENT_TIMESTAMP, 1)`;
}

export function migrationsFor({ packageRoot }: Site, engine: 'sqlite' | 'postgresql'): Migration[] {
  const folder = join(packageRoot, 'prisma', engine);
  return readdirSync(folder)
    .filter((name) => /^\d/.test(name))
    .sort()
    .map((name) => {
      const sql = readFileSync(join(folder, name, 'migration.sql'), 'utf8');
      return { name, sql, checksum: digest(sql) };
    });
}

export function pendingMigrations(known: Migration[], applied: string[]): Migration[] {
  if (applied.some((name) => !known.some((migration) => migration.name === name))) {
    throw new StartupError(
      'This database was written by a newer Ticketrail and is untouched: upgrade to open it.',
    );
  }
  return known.filter(({ name }) => !applied.includes(name));
}
