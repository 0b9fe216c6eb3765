import type { OrderListDto } from '@/lib/api/order';
import { HANDOVER_MS, travelMs } from '@/lib/domain/eta';
import { pointOf } from '@/lib/domain/geo';
import { busyMinutesAt, startByMs, type Timing } from '@/lib/domain/schedule';
import { HOUR_MS, MINUTE_MS } from '@/lib/domain/time';
import type { Change } from '../../platform/context';

/** A longer ride means a wrong pin, and the usual time is the better guess. */
const MAX_RIDE_MS = HOUR_MS;

export function travelMinutesFor(
  { location }: Change,
  { type, address, courierName }: Pick<OrderListDto, 'type' | 'address' | 'courierName'>,
): number {
  // A partner's courier with no address for us to know is promised the hand-over.
  if (type !== 'DELIVERY' || (courierName && !address.text)) return 0;
  const [from, to] = [pointOf(location), pointOf(address)];
  const rideMs = from && to ? travelMs(from, to, location.paceSecondsPerKm) : Infinity;
  return rideMs > MAX_RIDE_MS
    ? location.travelMinutes
    : Math.ceil((rideMs + HANDOVER_MS) / MINUTE_MS);
}

/** For an order that comes without a time. */
export function usualPromise(
  { location, now }: Change,
  placedAt: Date,
  { prepMinutes, travelMinutes }: Omit<Timing, 'promisedAt'>,
): string {
  const minutes =
    location.waitMinutes + busyMinutesAt(location, +now) + prepMinutes + travelMinutes;
  return new Date(+placedAt + minutes * MINUTE_MS).toISOString();
}

/** When an order with this timing should reach the cooks, or null if that is now. */
export function releaseAtFor({ location, now }: Change, timing: Timing): Date | null {
  const releaseMs = startByMs(timing) - location.waitMinutes * MINUTE_MS;
  return releaseMs > +now ? new Date(releaseMs) : null;
}
