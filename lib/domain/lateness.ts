import { isFinished, type OrderStatus } from './order-status';
import { MINUTE_MS } from './time';

export type Lateness = 'on-time' | 'due-soon' | 'late';

const DUE_SOON_MS = 10 * MINUTE_MS;

interface Promised {
  status: OrderStatus;
  promisedAt: string;
}

export function latenessOf(order: Promised, nowMs: number): Lateness {
  if (isFinished(order.status)) return 'on-time';
  const leftMs = Date.parse(order.promisedAt) - nowMs;
  if (leftMs < 0) return 'late';
  return leftMs <= DUE_SOON_MS ? 'due-soon' : 'on-time';
}

/** Whole minutes to the promise, rounded away from zero: a second late is a minute late. */
export function minutesLeft(order: Promised, nowMs: number): number {
  const minutes = (Date.parse(order.promisedAt) - nowMs) / MINUTE_MS;
  return minutes < 0 ? Math.floor(minutes) : Math.ceil(minutes);
}
