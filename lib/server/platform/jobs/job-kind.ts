import type { App, Change } from '../context';
import type { Job } from '../db/client';

export interface JobResult {
  isDone: boolean;
  note: string;
  /** Unless it is hopeless, a failed job is tried again: after `retryAfterMs` at the soonest. */
  isHopeless?: boolean;
  retryAfterMs?: number;
}

export interface JobKind {
  /** Does the work outside any transaction. A throw counts as a failure worth retrying. */
  run: (app: App, job: Job) => Promise<JobResult>;
  /** The wait after each failed attempt. When they run out, the job has failed. */
  retryDelaysMs: number[];
  /** Runs in the transaction that marks the job as failed. */
  onFailure?: (change: Change, job: Job) => Promise<void>;
}

declare module '../context' {
  interface App {
    /** By the name that jobs are stored under. Listed in `lib/server/app.ts`. */
    jobKinds: Record<string, JobKind>;
  }
}
