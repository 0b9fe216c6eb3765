import { fork } from 'node:child_process';
import { join } from 'node:path';
import type { BackupFailure, BackupKind } from '@/lib/api/backups';
import { MINUTE_MS, SECOND_MS } from '@/lib/domain/time';
import type { Site } from '../../platform/site';
import type { Copying } from './second-folder';

export type BackupTask =
  | { do: 'keep'; site: Site; kind: BackupKind; at: number }
  | { do: 'take'; site: Site; file: string }
  | ({ do: 'copy' } & Copying);

export type WorkerMessage = 'working' | { failure: BackupFailure | null };

/** How long a task may go without a step. Checking a million orders is one step. */
const MAX_SILENCE_MS = { keep: 30 * MINUTE_MS, take: 30 * MINUTE_MS, copy: 2 * MINUTE_MS };

export interface RunningTask {
  /** Null for success. */
  outcome: Promise<BackupFailure | null>;
  /** Can come much later, or never: a process that waits for a dead share cannot even be killed. */
  ended: Promise<void>;
}

/**
 * Runs a task in a process of its own. A thread would share the server's four threads for files,
 * and a hanging share would take those one by one.
 */
export function startWorker(
  packageRoot: string,
  task: BackupTask,
  stopping: AbortSignal,
  maxSilenceMs = MAX_SILENCE_MS[task.do],
): RunningTask {
  const worker = fork(join(packageRoot, 'dist', 'backup-worker.js'), {
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  // Sending fails only if the worker has ended, which is dealt with below.
  const send = (message: BackupTask | 'stop'): void => {
    if (worker.connected) worker.send(message, () => {});
  };
  const stop = (): void => send('stop');
  const ended = new Promise<void>((resolve) => worker.once('close', resolve).on('error', resolve));
  const outcome = new Promise<BackupFailure | null>((resolve) => {
    const silence = setTimeout(() => {
      worker.kill('SIGKILL');
      resolve({ reason: 'no_answer', detail: `No progress in ${maxSilenceMs / SECOND_MS} s.` });
    }, maxSilenceMs);
    worker.on('message', (message: WorkerMessage) => {
      if (message === 'working') silence.refresh();
      else resolve(message.failure);
    });
    worker.on('error', ({ message }) => resolve({ reason: 'other', detail: message }));
    void ended.then(() => {
      clearTimeout(silence);
      stopping.removeEventListener('abort', stop);
      const detail = `The backup's process ended with ${worker.signalCode ?? worker.exitCode}.`;
      resolve({ reason: 'interrupted', detail });
    });
  });
  send(task);
  if (stopping.aborted) stop();
  else stopping.addEventListener('abort', stop);
  return { outcome, ended };
}
