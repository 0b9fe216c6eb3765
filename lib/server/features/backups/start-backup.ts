import type { BackupKind } from '@/lib/api/backups';
import { DAY_MS, MINUTE_MS } from '@/lib/domain/time';
import type { App, Retry } from '../../platform/context';
import type { Tx } from '../../platform/db/client';
import { logFault } from '../../platform/monitoring/log';
import { isRefusal, type Outcome } from '../../platform/refusal';
import { changeInstallation } from '../../platform/write/change-installation';
import { isSetUp } from '../installation/set-up';
import { backupPath } from './backup-folder';
import {
  claimLease,
  isLeased,
  readBackupState,
  releaseLease,
  RENEW_LEASE_MS,
  renewLease,
} from './backup-lease';
import { currentBackup, latestBackup, listOwnBackups, pruneAcrossServers } from './backup-list';
import { updateBackupNotices } from './backup-notices';
import { startCopying } from './start-copying';

const RETRY_MS = 10 * MINUTE_MS;

async function backUpUnderLease(app: App, kind: BackupKind, leaseId: string): Promise<void> {
  const { backups, settings, packageRoot, log } = app;
  const at = app.now();
  const lost = new AbortController();
  // A renewal that fails is no reason to stop: only another server's taking over is.
  const renewing = setInterval(async () => {
    if (!(await renewLease(app, leaseId).catch(() => true))) lost.abort();
  }, RENEW_LEASE_MS);
  const task = { do: 'keep', site: { settings, packageRoot }, kind, at: +at } as const;
  const failure = await backups.inWorker(task, lost.signal).outcome;
  clearInterval(renewing);
  if (failure && backups.isClosing) return releaseLease(app, leaseId);

  if (failure) log.error(failure, 'The backup failed');
  else {
    log.info({ file: backupPath(app, kind, at) }, 'Backed up');
    // Listed while the lease is held, or another server would find a backup still due.
    await listOwnBackups(app);
  }
  await releaseLease(app, leaseId, failure);
  await updateBackupNotices(app);
  startCopying(app);
}

/** Starts a backup in the background if it is wanted, and no server is taking one. */
async function startBackup(
  context: { app: App; retry?: Retry },
  kind: BackupKind,
  isWanted: (tx: Tx) => Promise<boolean>,
): Outcome<null> {
  const { app } = context;
  const claim: { leaseId?: string | null } = {};
  const outcome = await changeInstallation(context, async (tx) => {
    if (await isWanted(tx)) claim.leaseId = await claimLease(tx, app.now());
    return null;
  });
  const { leaseId } = claim;
  if (leaseId && !isRefusal(outcome))
    app.backups.start(`backup ${leaseId}`, () => backUpUnderLease(app, kind, leaseId));
  return outcome;
}

export function backUpNow(context: { app: App; retry?: Retry }): Outcome<null> {
  return startBackup(context, 'on-request', async () => true);
}

/** A daily one also makes up for a backup of any kind that failed or was cut off, and follows a restore. */
async function isDailyDue(tx: Tx, now: Date): Promise<boolean> {
  const state = await readBackupState(tx);
  if (isLeased(state, now)) return false;
  if (state.failedAt) return Math.abs(+now - +state.failedAt) >= RETRY_MS;
  if (state.leaseId || !(await currentBackup(tx, now))) return true;
  const latest = await latestBackup(tx, now, 'daily');
  return !latest || +now - +latest.takenAt >= DAY_MS;
}

/** The timed job. It only starts what takes long, so a backup that hangs is still found overdue. */
export async function tendBackups(app: App): Promise<void> {
  if (!(await isSetUp(app))) return;
  // A folder that cannot be used must not stop the attempt that turns that into a notice.
  for (const step of [pruneAcrossServers, listOwnBackups])
    await step(app).catch((error: unknown) => logFault(app.log, step.name, error));
  const isDue = (tx: Tx): Promise<boolean> => isDailyDue(tx, app.now());
  // Asked first without the lock, since the answer is nearly always no.
  if (app.settings.AUTOMATIC_BACKUPS && (await isDue(app.db)))
    await startBackup({ app }, 'daily', isDue);
  await updateBackupNotices(app);
  startCopying(app);
}
