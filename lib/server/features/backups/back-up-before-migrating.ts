import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Logger } from 'pino';
import { migrationsFor, pendingMigrations } from '../../platform/db/migrations';
import { appliedMigrations } from '../../platform/db/open-database';
import { withUpgradeLock } from '../../platform/db/upgrade-lock';
import type { Site } from '../../platform/site';
import { messageOf, StartupError } from '../../platform/startup-error';
import { keepBackup } from './take-backup';

async function migrationCounts(site: Site): Promise<{ applied: number; pending: number }> {
  const known = migrationsFor(site, site.settings.DATABASE_URL ? 'postgresql' : 'sqlite');
  const applied = await appliedMigrations(site);
  return { applied: applied.length, pending: pendingMigrations(known, applied).length };
}

/** Names the schemas from which, and to which, an unfinished upgrade goes, by their counts of migrations. */
function markerOf({ settings }: Site): string {
  return join(settings.DATA_DIR, 'upgrading');
}

async function backUp(site: Site, log: Logger): Promise<void> {
  const { applied, pending } = await migrationCounts(site);
  if (applied === 0 || pending === 0) return;
  // PostgreSQL keeps the migrations before one that fails. Were each restart to back up that
  // half-way state, the only backup that the older version can restore would be pruned.
  const marker = markerOf(site);
  const [from, to] = existsSync(marker) ? readFileSync(marker, 'utf8').split(' ') : [];
  if (Number(from) < applied && applied < Number(to)) return;

  log.info('Backing up before migrating');
  const file = await keepBackup(site, 'before-migration').catch((error: unknown) => {
    throw new StartupError(
      `Nothing was migrated, because the backup that comes first failed (${messageOf(error)}): mend that, or take your own and set AUTOMATIC_BACKUPS to false.`,
      { cause: error },
    );
  });
  writeFileSync(marker, `${applied} ${applied + pending}`, { flush: true });
  log.info({ file }, 'Backed up before migrating');
}

/** Of servers that start together, one backs up and migrates while the others wait. */
export async function migrateAfterBackup(
  site: Site,
  log: Logger,
  migrate: () => Promise<void>,
): Promise<void> {
  const { DATABASE_URL, AUTOMATIC_BACKUPS } = site.settings;
  async function upgrade(): Promise<void> {
    if (AUTOMATIC_BACKUPS) await backUp(site, log);
    await migrate();
  }
  const isShared = DATABASE_URL && (await migrationCounts(site)).pending > 0;
  await (isShared ? withUpgradeLock(DATABASE_URL, upgrade) : upgrade());
  rmSync(markerOf(site), { force: true });
}
