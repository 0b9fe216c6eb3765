import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import type { BackupKind } from '@/lib/api/backups';
import { HOUR_MS } from '@/lib/domain/time';
import type { App } from '../../platform/context';
import type { Backup, Tx } from '../../platform/db/client';
import { newId } from '../../platform/ids';
import type { Site } from '../../platform/site';
import { backupFolder, backupsIn, prune } from './backup-folder';
import { surplusAmong } from './backup-names';

// The folders are the truth. Each server lists its own in the database, whoever wrote the files.

/** Servers' clocks differ a little. Beyond this, a backup was dated by a clock that was wrong. */
const MAX_SKEW_MS = HOUR_MS;

/** It belongs to the data folder, since a container gets a new host name with each upgrade. */
export function serverIdOf({ settings }: Site): string {
  const file = join(settings.DATA_DIR, 'server-id');
  const stored = existsSync(file) ? readFileSync(file, 'utf8').trim() : '';
  if (stored) return stored;
  const id = newId();
  writeFileSync(file, id, { flush: true });
  return id;
}

export function copyFolderOf(site: Site): string | null {
  const { BACKUP_COPY_DIR } = site.settings;
  return BACKUP_COPY_DIR ? join(BACKUP_COPY_DIR, 'ticketrail', serverIdOf(site)) : null;
}

export function latestBackup(tx: Tx, now: Date, kind?: BackupKind): Promise<Backup | null> {
  return tx.backup.findFirst({
    where: { kind, takenAt: { lte: new Date(+now + MAX_SKEW_MS) } },
    orderBy: { takenAt: 'desc' },
  });
}

/** The latest backup, unless a restore has since replaced the data that it holds. */
export async function currentBackup(tx: Tx, now: Date): Promise<Backup | null> {
  const latest = await latestBackup(tx, now);
  return latest?.kind === 'before-restore' ? null : latest;
}

/** Whether this server has the file, as long as it was when it was listed. */
export function isHere(site: Site, { name, bytes }: Backup): boolean {
  const file = join(backupFolder(site), name);
  return existsSync(file) && statSync(file).size === Number(bytes);
}

export async function latestDailySeconds(tx: Tx, now: Date): Promise<number> {
  return Math.floor(+((await latestBackup(tx, now, 'daily'))?.takenAt ?? 0) / 1000);
}

/** The names of the other servers' daily backups, which count towards those that are kept. */
export async function namesElsewhere(app: App): Promise<string[]> {
  const rows = await app.db.backup.findMany({
    where: { kind: 'daily', serverId: { not: serverIdOf(app) } },
  });
  return rows.map(({ name }) => name);
}

/** Drops the rows of files that are gone from here, or that a server which has left would have pruned. */
async function forgetMissing(app: App, rows: Backup[], here: string[]): Promise<void> {
  const serverId = serverIdOf(app);
  const surplus = surplusAmong(rows.filter(({ kind }) => kind === 'daily').map(({ name }) => name));
  for (const row of rows) {
    // SQLite has one server, so another's rows came with a database file that was moved here.
    const isGone =
      row.serverId === serverId
        ? !here.includes(row.name)
        : !app.settings.DATABASE_URL || surplus.includes(row.name);
    if (isGone)
      await app.db.backup.deleteMany({ where: { serverId: row.serverId, name: row.name } });
  }
}

/** Brings the list up to date with this server's folder, and writes nothing if it already is. */
export async function listOwnBackups(app: App): Promise<void> {
  const [serverId, folder] = [serverIdOf(app), backupFolder(app)];
  // Read before the folder, so that a backup that finishes meanwhile is not taken for a lost one.
  const rows = await app.db.backup.findMany();
  const files = backupsIn(folder);
  const place = { host: hostname(), folder, copyFolder: copyFolderOf(app) };
  for (const { name, kind, takenAt } of files) {
    const row = rows.find((row) => row.serverId === serverId && row.name === name);
    const bytes = statSync(join(folder, name), { throwIfNoEntry: false })?.size;
    const isListed =
      row?.host === place.host && row.folder === folder && row.copyFolder === place.copyFolder;
    if (isListed || bytes === undefined) continue;
    const fields = { ...place, bytes, isCopied: false, copyReason: null, copyDetail: null };
    await app.db.backup.upsert({
      where: { serverId_name: { serverId, name } },
      create: { serverId, name, kind, takenAt, ...fields },
      update: fields,
    });
  }
  await forgetMissing(
    app,
    rows,
    files.map(({ name }) => name),
  );
}

/** Without this, a server that seldom gets the lease would keep erased customers for months. */
export async function pruneAcrossServers(app: App): Promise<void> {
  if (app.settings.DATABASE_URL) await prune(backupFolder(app), await namesElsewhere(app));
}
