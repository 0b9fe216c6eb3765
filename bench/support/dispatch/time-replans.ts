import { livePromiseMs } from '@/lib/domain/dispatch/live-promise';
import { planRuns } from '@/lib/domain/dispatch/plan-runs';
import type { Situation } from '@/lib/domain/dispatch/situation';
import { travelMs } from '@/lib/domain/eta';
import { MINUTE_MS } from '@/lib/domain/time';
import { seededRandom } from '@/lib/server/features/sample/random';
import { median, rounded } from '../figures';

const ROUNDS = 30;
const RESTAURANT = { lat: 40.42, lng: -3.7 };

/** With no previous plan to begin from, which is the most work. */
function rush(seed: number, orders: number, riders: number, maxStops: number): Situation {
  const { next, between } = seededRandom(seed);
  const door = () => ({
    lat: RESTAURANT.lat + 0.05 * (next() - 0.5),
    lng: RESTAURANT.lng + 0.07 * (next() - 0.5),
  });
  return {
    nowMs: 0,
    restaurant: RESTAURANT,
    orders: Array.from({ length: orders }, (_, index) => {
      const readyMs = between(-10, 25) * MINUTE_MS;
      const times = { readyMs, isReady: readyMs <= 0, promisedMs: readyMs + 25 * MINUTE_MS };
      return { id: `o${index}`, door: door(), ...times, isScheduled: false, isUrgent: false };
    }),
    riders: Array.from({ length: riders }, (_, index) => {
      const lastSeen = index % 3 === 0 ? null : { point: door(), atMs: 0 };
      return { id: `r${index}`, lastSeen, onRoad: [], given: [], delivered: between(0, 9) };
    }),
    maxStops,
    travelMs: (from, to) => travelMs(from, to, 200),
    previous: [],
  };
}

function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return rounded(performance.now() - start);
}

/** Call it before any other planning, so that its first plan is of code not yet optimised. */
export function timeReplans(): object[] {
  const order = { door: RESTAURANT, readyMs: 15 * MINUTE_MS, isUrgent: false, isDelivery: true };
  const sizes = [
    [40, 10, 3],
    [25, 6, 3],
    [40, 2, 10],
    [200, 10, 3],
    [2000, 10, 3],
  ] as const;
  return sizes.map(([orders, riders, maxStops]) => {
    const rushes = Array.from({ length: ROUNDS }, (_, i) => rush(i, orders, riders, maxStops));
    const plans = rushes.map((situation) => timed(() => planRuns(situation)));
    const quotes = rushes.map((situation) => timed(() => livePromiseMs(situation, order)));
    return {
      orders,
      riders,
      maxStops,
      firstPlanMs: plans[0],
      medianPlanMs: median(plans),
      slowestPlanMs: Math.max(...plans),
      medianQuoteMs: median(quotes),
    };
  });
}
