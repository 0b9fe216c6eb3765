import { existsSync, mkdirSync, mkdtempSync, readdirSync, statSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import type { BackupKind } from '@/lib/api/backups';
import { DAY_MS } from '@/lib/domain/time';
import { removePaced, type OnStep } from '../../platform/paced-disk';
import type { Site } from '../../platform/site';
import { backupName, backupsAmong, LEFTOVER, partialPath, surplusAmong } from './backup-names';

export function backupFolder({ settings }: Site): string {
  return join(settings.DATA_DIR, 'backups');
}

export function backupPath(site: Site, kind: BackupKind, at: Date): string {
  return join(backupFolder(site), backupName(kind, at));
}

export function namesIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder) : [];
}

/** The files in a folder that are named as backups, newest first. */
export function backupsIn(folder: string): ReturnType<typeof backupsAmong> {
  return backupsAmong(namesIn(folder)).filter(({ name }) =>
    statSync(join(folder, name), { throwIfNoEntry: false })?.isFile(),
  );
}

/** Deletes the backups that newer ones, here or `elsewhere`, have replaced. */
export async function prune(folder: string, elsewhere: string[], onStep?: OnStep): Promise<void> {
  const names = backupsIn(folder).map(({ name }) => name);
  for (const name of surplusAmong(names, elsewhere)) {
    // It is renamed first, so that a half-deleted file never passes for a backup.
    const doomed = partialPath(join(folder, name));
    await rename(join(folder, name), doomed).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error;
    });
    await removePaced(doomed, onStep);
  }
}

/** Deletes what a crash left. Anything younger than `minAgeMs` may be another backup in progress. */
export async function clearLeftovers(
  folder: string,
  onStep?: OnStep,
  minAgeMs = DAY_MS,
): Promise<void> {
  for (const name of namesIn(folder).filter((name) => LEFTOVER.test(name))) {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false });
    if (stats && Date.now() - stats.mtimeMs > minAgeMs)
      await removePaced(join(folder, name), onStep);
  }
}

/** A new folder on the data folder's disk, from where a rename can put a file in place. */
export function makeScratchFolder(site: Site): string {
  mkdirSync(backupFolder(site), { recursive: true, mode: 0o700 });
  return mkdtempSync(join(backupFolder(site), '.partial'));
}

/** Lends the name for a database in a scratch folder. */
export async function withScratchDatabase<T>(
  site: Site,
  work: (database: string) => Promise<T>,
): Promise<T> {
  const scratch = makeScratchFolder(site);
  return work(join(scratch, 'scratch.db')).finally(() => removePaced(scratch));
}
