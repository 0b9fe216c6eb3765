import type { Tracking } from '@/lib/api/tracking';
import { liveEtaMs } from '@/lib/domain/eta';
import { isTurnedAway } from '@/lib/domain/failed-delivery';
import { distanceKm, pointOf, type Point } from '@/lib/domain/geo';
import { compareStops, isOutForDelivery } from '@/lib/domain/runs';
import { MINUTE_MS } from '@/lib/domain/time';
import type { Scope } from '../../platform/context';
import type { Order, Rider } from '../../platform/db/client';
import { openStopsOf } from '../orders/carrier';
import { toOrderDto } from '../orders/order-view';
import { travelTimesFor } from '../routing/road-times';

/** A rider standing this near another customer's door would give that address away. */
const PRIVATE_KM = 0.15;
const JUST_DELIVERED_MS = 15 * MINUTE_MS;

export type Live = Pick<Tracking, 'position' | 'destination' | 'hasEarlierStop'> & {
  etaMs: number | null;
};

/** What a customer may know of the rider who has their order. */
export async function onTheRoad(
  { app, location }: Scope,
  order: Order,
  rider: Rider,
): Promise<Live> {
  const nowMs = +app.now();
  const stops = (await openStopsOf(app.db, rider))
    .filter(isOutForDelivery)
    .map(toOrderDto)
    .sort(compareStops);
  const done = await app.db.order.findMany({
    where: { locationId: location.id, finishedAt: { gt: new Date(nowMs - JUST_DELIVERED_MS) } },
  });
  const position = app.positions.of(rider);
  const places = [pointOf(location), ...stops.map(({ address }) => pointOf(address)), position];
  const legMs = travelTimesFor(
    app,
    location,
    places.flatMap((point) => point ?? []),
  );
  const etaMs = liveEtaMs({ position, stops, legMs }, order.id, nowMs);

  const door = pointOf(toOrderDto(order).address);
  const isNear = (point: Point | null): boolean =>
    !!point && !!position && distanceKm(point, position) < PRIVATE_KM;
  const others = [...stops, ...done.filter(({ riderId }) => riderId === rider.id).map(toOrderDto)];
  const place = stops.findIndex(({ id }) => id === order.id);
  // A door without a pin could be anywhere, and the rider may be waiting at one that did not open.
  const isAtUnknownDoor = stops.some(
    (stop, index) =>
      index !== place && (index < place || isTurnedAway(stop)) && !pointOf(stop.address),
  );
  const isAtAnotherDoor = isAtUnknownDoor || others.some(({ address }) => isNear(pointOf(address)));
  const isShown = position && (isNear(door) || !isAtAnotherDoor);
  return {
    etaMs,
    position: isShown ? { lat: position.lat, lng: position.lng, at: position.at } : null,
    destination: isShown ? door : null,
    hasEarlierStop: place > 0,
  };
}
