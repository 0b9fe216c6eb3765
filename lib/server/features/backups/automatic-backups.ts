import { DAY_MS } from '@/lib/domain/time';
import type { App } from '../../platform/context';
import { migrationsFor, pendingMigrations } from '../../platform/db/migrations';
import { appliedMigrations } from '../../platform/db/open-database';
import type { Site } from '../../platform/site';
import { isSetUp } from '../installation/set-up';
import { backupPath, backupsOf } from './backup-folder';
import { keepBackup } from './take-backup';

// These are for SQLite alone. Whoever runs PostgreSQL has its own backups, or schedules ours.

export async function backUpDaily(app: App): Promise<void> {
  if (app.settings.DATABASE_URL) return;
  const now = app.now();
  const [dayAgo, latest] = [new Date(+now - DAY_MS), now].map((at) => backupPath(app, 'daily', at));
  // A backup dated in the future, by a clock that was wrong, does not count.
  const isRecent = (file: string): boolean => file > String(dayAgo) && file <= String(latest);
  if (backupsOf(app, 'daily').some(isRecent) || !(await isSetUp(app))) return;
  app.log.info({ file: await keepBackup(app, 'daily', now) }, 'Backed up');
}

export async function backUpBeforeMigrating(site: Site): Promise<void> {
  if (site.settings.DATABASE_URL) return;
  const applied = await appliedMigrations(site);
  const pending = pendingMigrations(migrationsFor(site, 'sqlite'), applied);
  if (applied.length > 0 && pending.length > 0) await keepBackup(site, 'before-migration');
}
