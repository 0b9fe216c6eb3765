import type { NoticeDto } from '@/lib/api/notices';
import type { App } from '../context';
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
  /** What the board then says, if anything, about the target of this name. */
  failureNotice?: NoticeDto['kind'];
  targetName?: (app: App, job: Job) => Promise<string | undefined>;
}
