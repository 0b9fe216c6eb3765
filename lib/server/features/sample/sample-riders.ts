import { distanceKm, pointOf, type Point } from '@/lib/domain/geo';
import { compareStops, isOutForDelivery } from '@/lib/domain/runs';
import { HOUR_MS, SECOND_MS } from '@/lib/domain/time';
import type { App } from '../../platform/context';
import type { Location, Rider } from '../../platform/db/client';
import { systemScope } from '../../platform/write/scope';
import { openStopsOf } from '../orders/carrier';
import { moveOrder } from '../orders/move-order';
import { toOrderDto } from '../orders/order-view';
import { RIDERS } from './sample-content';

export const RIDE_TICK_MS = 2 * SECOND_MS;
const KM_PER_HOUR = { usual: 15, rush: 150 };

function towards(from: Point, to: Point, km: number): Point {
  const share = Math.min(1, km / distanceKm(from, to));
  return {
    lat: from.lat + (to.lat - from.lat) * share,
    lng: from.lng + (to.lng - from.lng) * share,
  };
}

async function ride(app: App, location: Location, rider: Rider, restaurant: Point): Promise<void> {
  const [stop] = (await openStopsOf(app.db, rider))
    .filter(isOutForDelivery)
    .map(toOrderDto)
    .sort(compareStops);
  const goal = (stop && pointOf(stop.address)) ?? restaurant;
  const stepKm = (KM_PER_HOUR[location.rushUntil ? 'rush' : 'usual'] * RIDE_TICK_MS) / HOUR_MS;
  // A rider who has no position yet is found a third of the way there.
  const from =
    app.positions.of(rider) ?? towards(restaurant, goal, distanceKm(restaurant, goal) / 3 + stepKm);
  const now = app.now();
  app.positions.offer(rider, { ...towards(from, goal, stepKm), at: now.toISOString() }, now);

  if (stop && goal !== restaurant && distanceKm(from, goal) < stepKm) {
    await moveOrder(systemScope(app, location, rider.name), stop.id, {
      from: 'PICKED_UP',
      to: 'DELIVERED',
    });
  }
}

/** The sample's riders go to their stops, deliver, and come back. */
export async function moveSampleRiders(app: App): Promise<void> {
  const locations = await app.db.location.findMany({
    where: { sampleLanguage: { not: null } },
    include: { riders: { where: { isOnShift: true, name: { in: RIDERS } } } },
  });
  for (const { riders, ...location } of locations) {
    const restaurant = pointOf(location);
    if (restaurant) for (const rider of riders) await ride(app, location, rider, restaurant);
  }
}
