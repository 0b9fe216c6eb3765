import type { BackupDto, BackupFailure, BackupKind, BackupStatus } from '@/lib/api/backups';
import { HOUR_MS } from '@/lib/domain/time';
import type { App } from '../../platform/context';
import type { Backup } from '../../platform/db/client';
import { isLeased, readBackupState } from './backup-lease';
import { isHere, latestBackup } from './backup-list';

const OVERDUE_MS = 26 * HOUR_MS;
/** A server that was switched off for days gets this long to catch up before anyone is told. */
const CATCHING_UP_MS = HOUR_MS;

function toFailure(reason: string | null, detail: string | null): BackupFailure | null {
  return reason ? { reason: reason as BackupFailure['reason'], detail: detail ?? '' } : null;
}

function toBackupDto(app: App, row: Backup): BackupDto {
  const { name, host, folder, copyFolder, isCopied } = row;
  const failure = toFailure(row.copyReason, row.copyDetail);
  return {
    name,
    kind: row.kind as BackupKind,
    takenAt: row.takenAt.toISOString(),
    bytes: Number(row.bytes),
    host,
    folder,
    isHere: isHere(app, row),
    copy: copyFolder ? { folder: copyFolder, isDone: isCopied, failure } : null,
  };
}

export async function readBackupStatus(app: App): Promise<BackupStatus> {
  const { db, settings } = app;
  const now = app.now();
  const state = await readBackupState(db);
  const latest = await latestBackup(db, now);
  const safeAt = latest?.takenAt ?? (await db.installation.findFirst())?.setUpAt ?? now;
  const isRunning = isLeased(state, now);
  const isCatchingUp = isRunning && +now - Number(state.startedAt) < CATCHING_UP_MS;
  const failure = toFailure(state.failureReason, state.failureDetail);
  return {
    latest: latest && toBackupDto(app, latest),
    failure: failure && state.failedAt && { ...failure, at: state.failedAt.toISOString() },
    isRunning,
    isOverdue: settings.AUTOMATIC_BACKUPS && +now - +safeAt > OVERDUE_MS && !isCatchingUp,
    isAutomatic: settings.AUTOMATIC_BACKUPS,
  };
}
