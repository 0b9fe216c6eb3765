import { setTimeout as sleep } from 'node:timers/promises';
import { Mutex } from 'async-mutex';
import type { App } from '../context';
import { startOnce, type InFlight } from './in-flight';
import { workLane, type LaneEnd } from './work-lane';

export const QUEUE_POLL_MS = 500;
/** On each server. There is no limit across targets, since hung ones would use it up. */
const LANES_PER_TARGET = 10;

// Targets that are not answering take turns to start lanes. A thousand calls that start together
// time out together, and recording that would keep the database from everyone else for seconds.
// A turn never waits for a call, and a target that answers needs none.
const turns = new Mutex();
const TURN_MS = 25;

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
  /** How many lanes may run without waiting for a turn. A target earns more by answering. */
  let allowedLanes = 1;
  let turn: Promise<boolean> | undefined;

  async function work(lane: string): Promise<void> {
    let end: LaneEnd | undefined;
    try {
      end = await workLane(app, lane, stopping);
    } finally {
      if (end === 'empty') allowedLanes++;
      else if (end === 'waiting') allowedLanes = 0;
      else {
        resting.add(lane);
        setTimeout(() => resting.delete(lane), QUEUE_POLL_MS).unref();
      }
    }
  }

  /** False if one of its lanes ended first, which may have allowed it another. */
  async function waitForRoom(): Promise<boolean> {
    if (lanes.size < Math.min(allowedLanes, LANES_PER_TARGET)) return true;
    if (lanes.size >= LANES_PER_TARGET) return Promise.race(lanes.values()).then(() => false);
    turn ??= turns.runExclusive(() => sleep(TURN_MS, true));
    if (!(await Promise.race([turn, ...lanes.values()]))) return false;
    turn = undefined;
    return true;
  }

  try {
    while (!stopping?.aborted) {
      if (!(await waitForRoom())) continue;
      const lane = await nextDueLane(app, targetId, [...lanes.keys(), ...resting]);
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
