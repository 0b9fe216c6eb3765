import { setTimeout as sleep } from 'node:timers/promises';
import type { BackupFailure } from '@/lib/api/backups';
import { HOUR_MS, MINUTE_MS } from '@/lib/domain/time';
import type { App } from '../../platform/context';
import { logFault } from '../../platform/monitoring/log';
import { backupFolder, backupsIn } from './backup-folder';
import { copyFolderOf, listOwnBackups, namesElsewhere, serverIdOf } from './backup-list';
import { updateBackupNotices } from './backup-notices';

const RETRY_MS = 5 * MINUTE_MS;
/** Finds a disk that was unplugged, or swapped for an empty one. */
const RECHECK_MS = HOUR_MS;

/** The names of this server's backups, if the second folder is due a pass. */
function dueNames(app: App): string[] | null {
  const names = backupsIn(backupFolder(app)).map(({ name }) => name);
  const last = app.backups.lastCopying;
  const isResting = last?.names === names.join() && +app.now() < last.againAt;
  return names.length === 0 || isResting || app.backups.isClosing ? null : names;
}

async function record(app: App, names: string[], failure: BackupFailure | null): Promise<void> {
  await app.db.backup.updateMany({
    // A failure is the folder's, and so holds for backups that were taken since the pass began.
    where: { serverId: serverIdOf(app), name: failure ? undefined : { in: names } },
    data: {
      isCopied: !failure,
      copyReason: failure?.reason ?? null,
      copyDetail: failure?.detail ?? null,
    },
  });
  await updateBackupNotices(app);
}

async function copyOnce(app: App, to: string, names: string[]): Promise<void> {
  const { backups, log } = app;
  await listOwnBackups(app);
  const elsewhere = await namesElsewhere(app);
  const worker = backups.inWorker({ do: 'copy', from: backupFolder(app), to, elsewhere });
  const failure = await worker.outcome;
  if (failure) log.warn({ folder: to, ...failure }, 'Backups were not copied');
  // While one process is stuck on the folder, no second is sent after it.
  const ended = worker.ended.then(() => true);
  for (let hasEnded = false; !hasEnded && !backups.isClosing;) {
    await record(app, names, failure).catch((error: unknown) => logFault(log, record.name, error));
    hasEnded = await Promise.race([ended, sleep(MINUTE_MS, false, { ref: false })]);
  }
  const againAt = +app.now() + (failure ? RETRY_MS : RECHECK_MS);
  backups.lastCopying = { names: names.join(), againAt };
}

/** Brings the second folder up to date in the background, if there is one and it is due. */
export function startCopying(app: App): void {
  const to = copyFolderOf(app);
  if (!to) return;
  app.backups.start('copying backups', async () => {
    for (let names = dueNames(app); names; names = dueNames(app)) await copyOnce(app, to, names);
  });
}
