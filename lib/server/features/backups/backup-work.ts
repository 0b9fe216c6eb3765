import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { SECOND_MS } from '@/lib/domain/time';
import { logFault } from '../../platform/monitoring/log';
import type { Site } from '../../platform/site';
import { startWorker, type BackupTask, type RunningTask } from './backup-worker';

declare module '../../platform/context' {
  interface App {
    backups: BackupWork;
  }
}

const MAX_CLOSING_MS = 5 * SECOND_MS;

/** What this server is doing about backups, behind its requests and timed jobs. */
export class BackupWork {
  /** The last pass over the second folder: which backups there were, and when to look again. */
  lastCopying?: { names: string; againAt: number };
  private readonly running = new Map<string, Promise<void>>();
  private readonly closing = new AbortController();

  constructor(
    private readonly site: Site,
    private readonly log: Logger,
  ) {}

  get isClosing(): boolean {
    return this.closing.signal.aborted;
  }

  isBusyWith(name: string): boolean {
    return this.running.has(name);
  }

  /** Starts `work` in the background, unless work of that name is under way. */
  start(name: string, work: () => Promise<void>): void {
    if (this.isClosing || this.isBusyWith(name)) return;
    const running = work()
      .catch((error: unknown) => logFault(this.log, name, error))
      .finally(() => this.running.delete(name));
    this.running.set(name, running);
  }

  inWorker(task: BackupTask, stopping?: AbortSignal): RunningTask {
    const signals = stopping ? [this.closing.signal, stopping] : [this.closing.signal];
    return startWorker(this.site.packageRoot, task, AbortSignal.any(signals));
  }

  /** Resolves once nothing is under way. */
  async settled(): Promise<void> {
    while (this.running.size > 0) await Promise.all(this.running.values());
  }

  async close(): Promise<void> {
    this.closing.abort();
    await Promise.race([this.settled(), sleep(MAX_CLOSING_MS, null, { ref: false })]);
  }
}
