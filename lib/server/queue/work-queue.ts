import { setTimeout as sleep } from 'node:timers/promises';
import type { App } from '../app';
import { startOnce, type InFlight } from '../jobs/in-flight';
import { workLane } from './work-lane';

export const QUEUE_POLL_MS = 500;
/** On each server. There is no limit across targets, since hung ones would use it up. */
const LANES_PER_TARGET = 10;

async function nextDueLane(
  { db, now }: App,
  targetId: string,
  except: string[],
): Promise<string | undefined> {
  const job = await db.job.findFirst({
    where: { status: 'pending', targetId, runAt: { lte: now() }, lane: { notIn: except } },
    select: { lane: true },
    orderBy: { runAt: 'asc' },
  });
  return job?.lane;
}

/** Works one target's lanes, a few at a time, until none is due. */
async function workTarget(app: App, targetId: string, stopping?: AbortSignal): Promise<void> {
  const lanes: InFlight = new Map();
  // A lane that another server holds, or that met a fault, still looks due. Taking it up again at
  // once would be a busy loop.
  const resting = new Set<string>();

  async function work(lane: string): Promise<void> {
    let isClear = false;
    try {
      isClear = await workLane(app, lane, stopping);
    } finally {
      if (!isClear) {
        resting.add(lane);
        setTimeout(() => resting.delete(lane), QUEUE_POLL_MS).unref();
      }
    }
  }

  try {
    while (!stopping?.aborted) {
      const lane =
        lanes.size < LANES_PER_TARGET &&
        (await nextDueLane(app, targetId, [...lanes.keys(), ...resting]));
      if (lane)
        startOnce(app, lanes, { id: lane, doing: 'running a queued job' }, () => work(lane));
      else if (lanes.size === 0) return;
      else await Promise.race([...lanes.values(), sleep(QUEUE_POLL_MS)]);
    }
  } finally {
    await Promise.all(lanes.values());
  }
}

/** Gives each target with a job due a worker of its own, so that a slow one delays only itself. */
export async function startDueLanes(
  app: App,
  targets: InFlight,
  stopping?: AbortSignal,
): Promise<void> {
  const due = await app.db.job.groupBy({
    by: ['targetId'],
    where: { status: 'pending', runAt: { lte: app.now() } },
  });
  for (const { targetId: id } of due)
    startOnce(app, targets, { id, doing: 'finding queued jobs' }, () =>
      workTarget(app, id, stopping),
    );
}
