import { HANDOVER_MS, MAX_RIDE_MS } from '../eta';
import type { Point } from '../geo';
import { MINUTE_MS } from '../time';
import type { PlanOrder, Situation } from './situation';

/** Bagging a run and getting on the road. */
export const LOAD_MS = 2 * MINUTE_MS;
/** Once food has been ready this long, its rider waits for no other food. */
export const MAX_HOLD_MS = 12 * MINUTE_MS;
/** A scheduled order arrives no sooner than this before its time. */
export const MAX_EARLY_MS = 5 * MINUTE_MS;
const OVERDUE_MS = { min: MINUTE_MS, max: 15 * MINUTE_MS };
/** Waiting for food is a gamble, so this share of the kitchen's error is added to its expected time. */
const CAUTION = 0.15;

/** An order, with what the search asks of it worked out once. */
export interface Stop {
  order: PlanOrder;
  door: Point | null;
  outMs: number;
  backMs: number;
  /** The soonest that it may be loaded. */
  releaseMs: number;
  /** The latest that its rider may stand waiting for other food. */
  holdUntilMs: number;
}

function believablePin(point: Point | null, { restaurant, travelMs }: Situation): Point | null {
  return point && travelMs(restaurant, point) <= MAX_RIDE_MS ? point : null;
}

/** The longer food is overdue, the longer it is expected to take yet. */
function foodReadyMs({ readyMs, isReady }: PlanOrder, situation: Situation): number {
  const { nowMs, readyErrorMs = 0 } = situation;
  if (isReady) return Math.min(readyMs, nowMs);
  if (readyMs > nowMs) return readyMs + CAUTION * readyErrorMs;
  return nowMs + Math.min(OVERDUE_MS.min + (nowMs - readyMs) / 2, OVERDUE_MS.max);
}

export function stopFor(order: PlanOrder, situation: Situation): Stop {
  const { restaurant, travelMs } = situation;
  const door = believablePin(order.door, situation);
  const outMs = travelMs(restaurant, door);
  const wantedMs = order.isScheduled
    ? order.promisedMs - MAX_EARLY_MS - HANDOVER_MS - outMs - LOAD_MS
    : -Infinity;
  const releaseMs = Math.max(foodReadyMs(order, situation), wantedMs);
  const holdUntilMs = releaseMs + MAX_HOLD_MS;
  return { order, door, outMs, backMs: travelMs(door, restaurant), releaseMs, holdUntilMs };
}

/** Stops that a person put together leave together: when all are cooked, and any one is wanted. */
function together(stops: readonly Stop[], situation: Situation): Stop[] {
  const releaseMs = Math.max(
    Math.min(...stops.map((stop) => stop.releaseMs)),
    ...stops.map(({ order }) => foodReadyMs(order, situation)),
  );
  return stops.map((stop) => ({
    ...stop,
    releaseMs,
    holdUntilMs: Math.max(stop.holdUntilMs, releaseMs),
  }));
}

/** A rider's given stops as runs, soonest first. Those that would hold the others up too long go later. */
export function givenRuns(orders: readonly PlanOrder[], situation: Situation): Stop[][] {
  if (orders.length === 0) return [];
  const stops = orders.map((order) => stopFor(order, situation));
  const soonestMs = Math.max(situation.nowMs, Math.min(...stops.map(({ releaseMs }) => releaseMs)));
  const first = stops.filter(({ releaseMs }) => releaseMs <= soonestMs + MAX_HOLD_MS);
  const later = stops.filter((stop) => !first.includes(stop)).map(({ order }) => order);
  return [together(first, situation), ...givenRuns(later, situation)];
}

/** Without both pins, two doors are taken to lie at right angles from the restaurant, as on average they do. */
export function legMs(from: Stop, to: Stop, { travelMs }: Situation): number {
  return from.door && to.door ? travelMs(from.door, to.door) : Math.hypot(from.backMs, to.outMs);
}

/** When a stop that is loaded at `loadMs` and goes alone is handed over. */
export function soloArrivalMs({ outMs }: Stop, loadMs: number): number {
  return loadMs + LOAD_MS + outMs + HANDOVER_MS;
}
