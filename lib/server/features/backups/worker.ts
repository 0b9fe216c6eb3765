import { setPriority, constants } from 'node:os';
import { SECOND_MS } from '@/lib/domain/time';
import { BackupError, failureOf } from './backup-failure';
import type { BackupTask, WorkerMessage } from './backup-worker';
import { catchUpCopies } from './second-folder';
import { keepBackup, takeBackup } from './take-backup';

// A program of its own, bundled as dist/backup-worker.js. It does one task, and reports how it ended.

const TIDY_UP_MS = 30 * SECOND_MS;

let isStopping = false;
let reportedAtMs = 0;

function tell(message: WorkerMessage): Promise<unknown> {
  return new Promise((resolve) => process.send?.(message, resolve));
}

/** The next step throws, so that scratch files are cleared away. A step that hangs is cut off. */
function stop(): void {
  isStopping = true;
  setTimeout(() => process.kill(process.pid, 'SIGKILL'), TIDY_UP_MS).unref();
}

function onStep(): void {
  if (isStopping || !process.connected)
    throw new BackupError('interrupted', 'The backup was told to stop.');
  if (performance.now() - reportedAtMs < SECOND_MS / 4) return;
  reportedAtMs = performance.now();
  void tell('working');
}

async function perform(task: BackupTask): Promise<unknown> {
  onStep();
  switch (task.do) {
    case 'keep':
      return keepBackup(task.site, task.kind, new Date(task.at), onStep);
    case 'take':
      return takeBackup(task.site, task.file, onStep);
    case 'copy':
      return catchUpCopies(task, onStep);
  }
}

try {
  setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
} catch {
  // The server already runs at a lower priority, which this process has inherited.
}
// Ctrl+C and systemd signal this process too. Were it to stop before the server says so, that would
// count as a failed backup.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
// The channel closes when the server ends, even by `kill -9`.
process.on('disconnect', stop);
process.on('message', async (task: BackupTask | 'stop') => {
  if (task === 'stop') return stop();
  await tell({ failure: await perform(task).then(() => null, failureOf) });
  process.exit();
});
