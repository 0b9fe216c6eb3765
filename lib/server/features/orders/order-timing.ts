import type { OrderListDto } from '@/lib/api/order';
import { pointOf } from '@/lib/domain/geo';
import { fixedPromiseMinutes } from '@/lib/domain/promise';
import { busyMinutesAt, startByMs, type Timing } from '@/lib/domain/schedule';
import { HOUR_MS, MINUTE_MS } from '@/lib/domain/time';
import type { Change, Reading } from '../../platform/context';
import { forecastOrder, type Forecast } from '../planning/forecast-order';

/** An order placed this long ago, such as an imported one, was not cooked under the present load. */
export function isFromThePast({ now }: Reading, placedAt: Date): boolean {
  return +now - +placedAt > HOUR_MS;
}

type Timed = Omit<Timing, 'promisedAt'> &
  Pick<OrderListDto, 'type' | 'priority' | 'courierName' | 'address'>;

export function forecastFor(reading: Reading, order: Timed): Promise<Forecast> {
  const { prepMinutes, travelMinutes, type, priority, courierName, address } = order;
  return forecastOrder(reading, {
    ...{ prepMinutes, travelMinutes },
    isUrgent: priority === 'HIGH',
    isDelivery: type === 'DELIVERY' && !courierName,
    door: pointOf(address),
  });
}

/** For an order that comes without a time. Once made, a promise changes only if someone changes it. */
export async function usualPromise(
  reading: Reading,
  from: Date,
  order: Timed,
  forecast?: Forecast,
): Promise<string> {
  const { location, now } = reading;
  const after = (startMs: number, minutes: number): string =>
    new Date(startMs + minutes * MINUTE_MS).toISOString();
  if (location.promiseMode !== 'LIVE' || isFromThePast(reading, from)) {
    return after(+from, fixedPromiseMinutes(location, order, +now));
  }
  const liveMs = await (forecast ?? (await forecastFor(reading, order))).promiseMs();
  // Any sooner, and its timer would call it late to start before anyone had seen it.
  const soonestMs =
    (Math.ceil(+now / MINUTE_MS) + order.prepMinutes + order.travelMinutes) * MINUTE_MS;
  return after(Math.max(liveMs, soonestMs), busyMinutesAt(location, +now));
}

/** When an order with this timing should reach the cooks, or null if that is now. */
export function releaseAtFor({ location, now }: Change, timing: Timing): Date | null {
  const releaseMs = startByMs(timing) - location.waitMinutes * MINUTE_MS;
  return releaseMs > +now ? new Date(releaseMs) : null;
}
