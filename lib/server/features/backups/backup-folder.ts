import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { DAY_MS } from '@/lib/domain/time';
import type { Site } from '../../platform/site';

/** How many of each kind are kept. Those that someone asked for are theirs to delete. */
const KEPT = { daily: 14, 'before-migration': 3, 'before-restore': 3, manual: Infinity };
export type BackupKind = keyof typeof KEPT;

/** A scratch folder or a half-written backup, as a crash leaves them. */
const LEFTOVER = /^\.partial\w{6}$|\.db\.gz\.partial\w*$/;

function folderOf({ settings }: Site): string {
  return join(settings.DATA_DIR, 'backups');
}

function pathsIn(site: Site): string[] {
  const folder = folderOf(site);
  return existsSync(folder)
    ? readdirSync(folder)
        .sort()
        .map((name) => join(folder, name))
    : [];
}

/** The names of one kind sort by age. */
export function backupName(kind: BackupKind, at: Date): string {
  return `${kind}-${at.toISOString().replaceAll(':', '')}.db.gz`;
}

export function backupPath(site: Site, kind: BackupKind, at: Date): string {
  return join(folderOf(site), backupName(kind, at));
}

/** Oldest first. */
export function backupsOf(site: Site, kind: BackupKind): string[] {
  const start = join(folderOf(site), `${kind}-`);
  return pathsIn(site).filter((path) => path.startsWith(start) && path.endsWith('Z.db.gz'));
}

export function prune(site: Site, kind: BackupKind): void {
  const backups = backupsOf(site, kind);
  const surplus = backups.slice(0, Math.max(0, backups.length - KEPT[kind]));
  const abandoned = pathsIn(site).filter(
    (path) => LEFTOVER.test(basename(path)) && Date.now() - statSync(path).mtimeMs > DAY_MS,
  );
  for (const path of [...surplus, ...abandoned]) rmSync(path, { recursive: true, force: true });
}

/** Lends the name for a database on the data folder's disk, from where a rename can put it in place. */
export async function withScratchDatabase<T>(
  site: Site,
  work: (database: string) => Promise<T>,
): Promise<T> {
  mkdirSync(folderOf(site), { recursive: true, mode: 0o700 });
  const scratch = mkdtempSync(join(folderOf(site), '.partial'));
  return work(join(scratch, 'scratch.db')).finally(() => rm(scratch, { recursive: true }));
}

export function latestBackupSeconds(site: Site): number {
  const latest = backupsOf(site, 'daily').at(-1);
  return latest ? Math.floor(statSync(latest).mtimeMs / 1000) : 0;
}
