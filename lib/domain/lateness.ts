import type { OrderStatus } from './order-status';
import { readyByMs, startByMs, type Timing } from './schedule';
import { MINUTE_MS } from './time';

export type Lateness = 'on-time' | 'due-soon' | 'late';

const DUE_SOON_MINUTES = 5;

type Timed = Timing & { status: OrderStatus };

/** The last moment at which an order can leave its status and still keep its promise. */
export interface Deadline {
  /** What must happen by then. `due` is the promise itself. */
  kind: 'start' | 'ready' | 'leave' | 'due';
  atMs: number;
}

/** Null once nothing is left for the restaurant to do. */
export function deadlineOf(order: Timed): Deadline | null {
  // Without travel of ours, the promise is for the hand-over to a customer or a partner's courier.
  const isOursToCarry = order.travelMinutes > 0;
  switch (order.status) {
    case 'RECEIVED':
    case 'CONFIRMED':
      return { kind: 'start', atMs: startByMs(order) };
    case 'PREPARING':
      return { kind: 'ready', atMs: readyByMs(order) };
    case 'READY':
      return { kind: isOursToCarry ? 'leave' : 'due', atMs: readyByMs(order) };
    case 'PICKED_UP':
      return isOursToCarry ? { kind: 'due', atMs: Date.parse(order.promisedAt) } : null;
    case 'DELIVERED':
    case 'CANCELLED':
      return null;
  }
}

/** Whole minutes, rounded away from zero and never zero: a second late is a minute late. */
export function minutesTo({ atMs }: Deadline, nowMs: number): number {
  const minutes = (atMs - nowMs) / MINUTE_MS;
  return minutes < 0 ? Math.floor(minutes) : Math.max(1, Math.ceil(minutes));
}

/** A timer's colour follows from its number alone, so the two cannot disagree. */
export function latenessWith(minutesLeft: number): Lateness {
  if (minutesLeft < 0) return 'late';
  return minutesLeft <= DUE_SOON_MINUTES ? 'due-soon' : 'on-time';
}

/** An order is late as soon as it is bound to be, while something can still be done about it. */
export function latenessOf(order: Timed, nowMs: number): Lateness {
  const deadline = deadlineOf(order);
  return deadline ? latenessWith(minutesTo(deadline, nowMs)) : 'on-time';
}
