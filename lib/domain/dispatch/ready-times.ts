import { HOUR_MS, MINUTE_MS } from '../time';
import { FORGOTTEN_MS, learnHabits, menuMs, quantile, type Habits } from './kitchen-habits';
import type { Kitchen, QueuedOrder } from './kitchen-queue';
import { compareIds } from './problem';

const MIN_LEFT_MS = MINUTE_MS;
const MAX_OVERDUE_LEFT_MS = 15 * MINUTE_MS;
/** A ticket that nobody has started for this long is not in anyone's way. */
const ABANDONED_MS = 3 * HOUR_MS;

/** Going by the past orders that took longer than this one has so far. */
function leftToCookMs(order: QueuedOrder, elapsedMs: number, { paces }: Habits): number {
  const next = paces.findIndex((pace) => pace * menuMs(order) > elapsedMs);
  const leftMs =
    next < 0
      ? Math.min(elapsedMs / 4, MAX_OVERDUE_LEFT_MS)
      : quantile(paces, (1 + next / paces.length) / 2) * menuMs(order) - elapsedMs;
  return Math.max(leftMs, MIN_LEFT_MS);
}

/** What is on the stove, then what is urgent, then the oldest. */
function inCookingOrder({ queue, nowMs }: Kitchen): QueuedOrder[] {
  const rank = ({ startedMs, isUrgent, queuedMs }: QueuedOrder): number => {
    if (startedMs !== null) return 0;
    return isUrgent && queuedMs <= nowMs ? 1 : 2;
  };
  return queue.toSorted((a, b) => rank(a) - rank(b) || a.queuedMs - b.queuedMs || compareIds(a, b));
}

/** When each order in the queue should be ready, by playing the queue through the stove. Always after now. */
export function expectedReadyTimes(kitchen: Kitchen): Map<string, number> {
  const { nowMs } = kitchen;
  const habits = learnHabits(kitchen);
  const capacity = Math.max(kitchen.capacity, 1);
  /** When the last `capacity` orders so far leave the stove, soonest first. */
  const stove: number[] = [];

  const startOf = ({ startedMs, queuedMs }: QueuedOrder): number => {
    if (startedMs !== null) return habits.tapsStart ? startedMs : Math.min(queuedMs, startedMs);
    const roomMs = stove.at(-capacity) ?? -Infinity;
    return Math.max(roomMs, queuedMs + habits.waitMs, habits.tapsStart ? nowMs : -Infinity);
  };
  const isForgotten = (order: QueuedOrder): boolean =>
    order.startedMs === null
      ? nowMs - order.queuedMs > ABANDONED_MS
      : nowMs - order.startedMs > menuMs(order) + FORGOTTEN_MS;

  const readyTimes = new Map<string, number>();
  for (const order of inCookingOrder(kitchen)) {
    const startMs = startOf(order);
    const leftMs = leftToCookMs(order, Math.max(0, nowMs - startMs), habits);
    const readyMs = Math.round(Math.max(startMs, nowMs) + leftMs);
    readyTimes.set(order.id, readyMs);
    if (isForgotten(order)) continue;
    stove.splice(stove.findLastIndex((doneMs) => doneMs <= readyMs) + 1, 0, readyMs);
    if (stove.length > capacity) stove.shift();
  }
  return readyTimes;
}
