import { HANDOVER_MS, MAX_RIDE_MS, travelMs } from './eta';
import { pointOf } from './geo';
import type { OrderType } from './order-kinds';
import { busyMinutesAt, type Timing } from './schedule';
import { MINUTE_MS } from './time';
import type { Door } from './zones';

interface Restaurant {
  lat: number | null;
  lng: number | null;
  paceSecondsPerKm: number;
  travelMinutes: number;
  waitMinutes: number;
  busyMinutes: number;
  busyUntil: Date | string | null;
}

export function travelMinutesFor(
  location: Restaurant,
  { type, address, courierName }: { type: OrderType; address: Door; courierName: string | null },
): number {
  // A partner's courier with no address for us to know is promised the hand-over.
  if (type !== 'DELIVERY' || (courierName && !address.text)) return 0;
  const [from, to] = [pointOf(location), pointOf(address)];
  const rideMs = from && to ? travelMs(from, to, location.paceSecondsPerKm) : Infinity;
  return rideMs > MAX_RIDE_MS
    ? location.travelMinutes
    : Math.ceil((rideMs + HANDOVER_MS) / MINUTE_MS);
}

/** How long an order takes by the location's own figures, whatever the load. */
export function fixedPromiseMinutes(
  location: Restaurant,
  { prepMinutes, travelMinutes }: Omit<Timing, 'promisedAt'>,
  nowMs: number,
): number {
  return location.waitMinutes + busyMinutesAt(location, nowMs) + prepMinutes + travelMinutes;
}
