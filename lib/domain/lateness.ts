import type { OrderStatus } from './order-status';
import { readyByMs, startByMs, type Timing } from './schedule';
import { MINUTE_MS } from './time';

export type Lateness = 'on-time' | 'due-soon' | 'late';

const DUE_SOON_MS = 5 * MINUTE_MS;

const never = (): number => Infinity;

/** The last moment at which an order can leave each status and still keep its promise. */
const DEADLINES: Record<OrderStatus, (timing: Timing) => number> = {
  RECEIVED: startByMs,
  CONFIRMED: startByMs,
  PREPARING: readyByMs,
  READY: readyByMs,
  // Without travel of ours, the promise was for the hand-over to a partner's courier.
  PICKED_UP: ({ promisedAt, travelMinutes }) =>
    travelMinutes > 0 ? Date.parse(promisedAt) : Infinity,
  DELIVERED: never,
  CANCELLED: never,
};

/** An order is late as soon as it is bound to be, while something can still be done about it. */
export function latenessOf(order: Timing & { status: OrderStatus }, nowMs: number): Lateness {
  const leftMs = DEADLINES[order.status](order) - nowMs;
  if (leftMs < 0) return 'late';
  return leftMs <= DUE_SOON_MS ? 'due-soon' : 'on-time';
}

/** Whole minutes to the promise, rounded away from zero: a second late is a minute late. */
export function minutesLeft({ promisedAt }: Pick<Timing, 'promisedAt'>, nowMs: number): number {
  const minutes = (Date.parse(promisedAt) - nowMs) / MINUTE_MS;
  return minutes < 0 ? Math.floor(minutes) : Math.ceil(minutes);
}
