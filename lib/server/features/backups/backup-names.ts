import { randomBytes } from 'node:crypto';
import type { BackupKind } from '@/lib/api/backups';

/** How many of each kind are kept. Those that the command took are their owner's to delete. */
const KEPT: Record<BackupKind, number> = {
  daily: 14,
  'on-request': 3,
  'before-migration': 3,
  'before-restore': 3,
  manual: Infinity,
};

const NAME = /^([a-z-]+)-(\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d\.\d{3}Z)\.db\.gz$/;

/** A scratch folder or a half-written backup, as a crash leaves them. */
export const LEFTOVER = /^\.partial\w{6}$|\.db\.gz\.partial\w*$/;

export interface NamedBackup {
  name: string;
  kind: BackupKind;
  takenAt: Date;
}

export function backupName(kind: BackupKind, at: Date): string {
  return `${kind}-${at.toISOString().replaceAll(':', '')}.db.gz`;
}

/** A fixed name could be that of someone's file, or of another backup in progress. */
export function partialPath(file: string): string {
  return `${file}.partial${randomBytes(6).toString('hex')}`;
}

/** The names that `backupName` could have given, newest first. No other file is ours to touch. */
export function backupsAmong(names: string[]): NamedBackup[] {
  return [...new Set(names)]
    .flatMap((name) => {
      const [, kind = '', ...time] = NAME.exec(name) ?? [];
      const takenAt = new Date(time.join(':'));
      const isOurs = Object.hasOwn(KEPT, kind) && !Number.isNaN(+takenAt);
      return isOurs ? [{ name, kind: kind as BackupKind, takenAt }] : [];
    })
    .sort((a, b) => +b.takenAt - +a.takenAt);
}

/** Those of `names` that enough newer ones have replaced, counting those kept `elsewhere`. */
export function surplusAmong(names: string[], elsewhere: string[] = []): string[] {
  const all = backupsAmong([...names, ...elsewhere]);
  return Object.entries(KEPT)
    .flatMap(([kind, count]) => all.filter((backup) => backup.kind === kind).slice(count))
    .map(({ name }) => name)
    .filter((name) => names.includes(name));
}
