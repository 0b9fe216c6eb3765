import { MINUTE_MS } from '@/lib/domain/time';
import type { App } from '../context';
import type { Job } from '../db/client';
import { messageOf } from '../startup-error';
import { changeLocation } from '../write/change-location';
import { systemScope } from '../write/scope';
import type { JobKind, JobResult } from './job-kind';

/** Longer than any job may take. If its server dies, a job is due again after this. */
const LEASE_MS = MINUTE_MS;

/** Of several servers, only the one whose update finds the job still due gets it. */
async function claim({ db, now }: App, { id, attempts }: Job): Promise<boolean> {
  const { count } = await db.job.updateMany({
    where: { id, status: 'pending', runAt: { lte: now() }, attempts },
    data: { runAt: new Date(+now() + LEASE_MS), attempts: attempts + 1, result: null },
  });
  return count === 1;
}

async function fail(app: App, job: Job, kind: JobKind, result: string): Promise<void> {
  const location = await app.db.location.findUnique({ where: { id: job.locationId } });
  if (!location) return;
  await changeLocation(systemScope(app, location), async (change) => {
    await change.tx.job.updateMany({ where: { id: job.id }, data: { status: 'failed', result } });
    await kind.onFailure?.(change, job);
  });
}

async function attempt(app: App, job: Job): Promise<void> {
  const kind = app.jobKinds[job.kind];
  if (!kind) throw new Error(`No kind of job is called ${job.kind}.`);
  const result = await kind
    .run(app, job)
    .catch((error: unknown): JobResult => ({ isDone: false, note: messageOf(error) }));
  const where = { id: job.id };
  if (result.isDone)
    return void (await app.db.job.updateMany({
      where,
      data: { status: 'done', result: result.note },
    }));

  const delayMs = result.isHopeless ? undefined : kind.retryDelaysMs[job.attempts];
  if (delayMs === undefined) return fail(app, job, kind, result.note);
  const runAt = new Date(+app.now() + Math.max(delayMs, result.retryAfterMs ?? 0));
  await app.db.job.updateMany({ where, data: { runAt, result: result.note } });
}

/** Puts off the jobs behind a head that is not due, so that their lane stops looking due. */
async function waitBehind({ db, now }: App, head: Job): Promise<void> {
  await db.job.updateMany({
    where: { lane: head.lane, status: 'pending', runAt: { lte: now() } },
    data: { runAt: head.runAt },
  });
}

/** Why work on a lane ended. One that is `held` is with another server, which takes its jobs next. */
export type LaneEnd = 'empty' | 'waiting' | 'held';

/** Works through a lane from its head, for as long as the head is due. */
export async function workLane(app: App, lane: string, stopping?: AbortSignal): Promise<LaneEnd> {
  const { db, now } = app;
  while (!stopping?.aborted) {
    const head = await db.job.findFirst({
      where: { lane, status: 'pending' },
      orderBy: [{ seq: 'asc' }, { id: 'asc' }],
    });
    if (!head) return 'empty';
    if (head.runAt > now()) {
      if (head.attempts > 0 && head.result === null) return 'held';
      await waitBehind(app, head);
      return 'waiting';
    }
    if (!(await claim(app, head))) return 'held';
    await attempt(app, head);
  }
  return 'waiting';
}
