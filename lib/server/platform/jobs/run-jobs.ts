import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { MINUTE_MS, SECOND_MS } from '@/lib/domain/time';
import { backUpDaily } from '../../features/backups/automatic-backups';
import { resumeDeliveries } from '../../features/channels/intake';
import { startDuePolls } from '../../features/channels/poll-channels';
import { geocodeNextOrder } from '../../features/dispatch/geocoder';
import { learnPaces } from '../../features/dispatch/learn-paces';
import { tidyUp } from '../../features/housekeeping/tidy-up';
import { releaseDueOrders } from '../../features/kitchen/scheduling';
import { finishPartnerOrders } from '../../features/orders/jump-ahead';
import { reindexOrders } from '../../features/orders/reindex-orders';
import { applyRetention } from '../../features/privacy/retention';
import { savePositions } from '../../features/riders/save-positions';
import { advanceRushes, RUSH_TICK_MS } from '../../features/sample/rush';
import { moveSampleRiders, RIDE_TICK_MS } from '../../features/sample/sample-riders';
import type { App } from '../context';
import { probeWrites } from '../db/write-health';
import { logFault } from '../monitoring/log';
import type { InFlight } from './in-flight';
import { QUEUE_POLL_MS, startDueLanes } from './work-queue';

type Job = (app: App) => Promise<void>;
type Starter = (app: App, inFlight: InFlight, stopping: AbortSignal) => Promise<void>;

/** Each is safe to run on several servers at once. */
const SCHEDULE: [job: Job, everyMs: number][] = [
  [advanceRushes, RUSH_TICK_MS],
  [moveSampleRiders, RIDE_TICK_MS],
  [savePositions, SECOND_MS],
  [releaseDueOrders, 2 * SECOND_MS],
  [resumeDeliveries, 10 * SECOND_MS],
  [finishPartnerOrders, MINUTE_MS],
  [geocodeNextOrder, 3 * SECOND_MS],
  [learnPaces, 10 * MINUTE_MS],
  [reindexOrders, 5 * SECOND_MS],
  [applyRetention, MINUTE_MS],
  [tidyUp, MINUTE_MS],
  [probeWrites, 2 * SECOND_MS],
  [backUpDaily, 10 * MINUTE_MS],
];

/** These call many outside services, so they start each one's work and wait for none of it. */
const STARTERS: [start: Starter, everyMs: number][] = [
  [startDueLanes, QUEUE_POLL_MS],
  [startDuePolls, 5 * SECOND_MS],
];

/** Runs the jobs until the signal aborts, and resolves once those in progress have finished. */
export async function runJobs(app: App, signal: AbortSignal): Promise<void> {
  const jobs: [job: Starter, everyMs: number][] = [...SCHEDULE, ...STARTERS];
  // Each sleeping job listens to the signal, as does the caller. Node takes over ten for a leak.
  setMaxListeners(jobs.length + 1, signal);
  const loops = jobs.map(async ([job, everyMs]) => {
    const inFlight: InFlight = new Map();
    while (!signal.aborted) {
      await job(app, inFlight, signal).catch((error: unknown) => {
        logFault(app.log, job.name, error);
        app.writes.noteFault(error);
      });
      await sleep(everyMs, null, { signal }).catch(() => {});
    }
    await Promise.all(inFlight.values());
  });
  await Promise.all(loops);
}
