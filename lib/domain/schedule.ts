import { MINUTE_MS } from './time';

export interface Timing {
  promisedAt: string;
  prepMinutes: number;
  travelMinutes: number;
}

/** When the food must leave the kitchen for the promise to hold. */
export function readyByMs({ promisedAt, travelMinutes }: Timing): number {
  return Date.parse(promisedAt) - travelMinutes * MINUTE_MS;
}

export function startByMs(timing: Timing): number {
  return readyByMs(timing) - timing.prepMinutes * MINUTE_MS;
}

export function busyMinutesAt(
  location: { busyMinutes: number; busyUntil: Date | string | null },
  nowMs: number,
): number {
  return location.busyUntil && +new Date(location.busyUntil) > nowMs ? location.busyMinutes : 0;
}

export const LOAD_SLOT_MS = 15 * MINUTE_MS;

/** How many orders are cooking at once, on average, in the quarter hour from `slotMs`. */
export function loadAt(orders: readonly Timing[], slotMs: number): number {
  const overlapMs = (order: Timing): number =>
    Math.max(
      0,
      Math.min(readyByMs(order), slotMs + LOAD_SLOT_MS) - Math.max(startByMs(order), slotMs),
    );
  return orders.reduce((sum, order) => sum + overlapMs(order), 0) / LOAD_SLOT_MS;
}
