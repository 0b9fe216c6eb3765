import type { OrderListDto } from '@/lib/api/order';
import { businessDayOf } from '@/lib/domain/business-day';
import { readyErrorMs } from '@/lib/domain/dispatch/kitchen-habits';
import type { Kitchen } from '@/lib/domain/dispatch/kitchen-queue';
import type { PlanOrder, PlanRider, Situation } from '@/lib/domain/dispatch/situation';
import { isFresh, MAX_RIDE_MS, travelMs } from '@/lib/domain/eta';
import { pointOf, type Point } from '@/lib/domain/geo';
import { compareStops, isOutForDelivery } from '@/lib/domain/runs';
import { isAheadOfKitchen } from '@/lib/domain/tickets';
import { HOUR_MS, MINUTE_MS } from '@/lib/domain/time';
import type { Reading } from '../../platform/context';
import { travelTimesFor } from '../routing/road-times';
import { isForgotten, reachedMs, type OpenOrder } from './open-orders';
import { isAwaitingNewTime } from '@/lib/domain/failed-delivery';

/** For a dish or an allergy that came after Ready. Nothing says how far the cooks are with it. */
const AFTERTHOUGHT_MS = 5 * MINUTE_MS;

function doorOf(order: Pick<OpenOrder, 'addressLat' | 'addressLng'>): Point | null {
  return pointOf({ lat: order.addressLat, lng: order.addressLng });
}

/** Whether the plan leaves a delivery without a rider to a person. */
export function isLeftAlone(
  { location, now }: Pick<Reading, 'location' | 'now'>,
  order: OpenOrder,
): boolean {
  const isWaiting = order.type === 'DELIVERY' && !order.riderId && !order.courierName;
  const isHeldFromAuto =
    location.dispatchMode === 'AUTO' && (order.isLeftToStaff || isForgotten(order, now));
  return isWaiting && (isHeldFromAuto || isAwaitingNewTime(order));
}

/** The Ready orders that the kitchen has not finished after all. */
async function unfinishedAmong({ tx }: Reading, orders: OpenOrder[]): Promise<Set<string>> {
  const rows = await tx.order.findMany({
    where: { id: { in: orders.filter(({ status }) => status === 'READY').map(({ id }) => id) } },
    select: { id: true, status: true, items: true, removedItems: true, ticketChanges: true },
  });
  const tickets = rows.map(
    (row) => ({ ...row, ticketChanges: row.ticketChanges ?? [] }) as unknown as OrderListDto,
  );
  return new Set(
    tickets.filter((ticket) => isAheadOfKitchen(ticket, 'PICKED_UP')).map(({ id }) => id),
  );
}

async function readRiders(
  { app, tx, location, now }: Reading,
  open: OpenOrder[],
  toPlanOrder: (order: OpenOrder) => PlanOrder,
): Promise<PlanRider[]> {
  const locationId = location.id;
  const riders = await tx.rider.findMany({
    where: { locationId, isOnShift: true, removedAt: null },
    orderBy: { id: 'asc' },
  });
  if (riders.length === 0) return [];
  const delivered = { locationId, status: 'DELIVERED' } as const;
  const today = await tx.order.groupBy({
    by: ['riderId'],
    where: { ...delivered, businessDay: businessDayOf(now, location) },
    _count: true,
  });
  const latest = await tx.order.findMany({
    where: { ...delivered, finishedAt: { gt: new Date(+now - HOUR_MS) }, riderId: { not: null } },
    select: { riderId: true, finishedAt: true, addressLat: true, addressLng: true },
  });

  // A wrong pin must not keep out a rider who has delivered to the real door.
  const likelyDoorOf = (stop: (typeof latest)[number]): Point | null =>
    travelMs(pointOf(location), doorOf(stop), location.paceSecondsPerKm) > MAX_RIDE_MS
      ? null
      : doorOf(stop);

  return riders.map((rider) => {
    const isTheirs = ({ riderId }: { riderId: string | null }): boolean => riderId === rider.id;
    // A stop given for later tonight must not keep its rider in until then.
    const stops = open.filter((order) => isTheirs(order) && !order.releaseAt).sort(compareStops);
    const onRoad = stops.filter(isOutForDelivery);
    const position = app.positions.of(rider);
    const sightings =
      position && isFresh(position, +now)
        ? [{ point: pointOf(position), atMs: Date.parse(position.at) }]
        : [
            ...onRoad.map((stop) => ({
              point: pointOf(location),
              atMs: reachedMs(stop, 'PICKED_UP') ?? +now,
            })),
            ...latest
              .filter(isTheirs)
              .map((stop) => ({ point: likelyDoorOf(stop), atMs: Number(stop.finishedAt) })),
          ];
    return {
      id: rider.id,
      lastSeen: sightings.sort((a, b) => b.atMs - a.atMs)[0] ?? null,
      onRoad: onRoad.map(toPlanOrder),
      given: stops.filter((stop) => !isOutForDelivery(stop)).map(toPlanOrder),
      delivered: today.find(isTheirs)?._count ?? 0,
    };
  });
}

/** `alsoDoors` is for an order that is being quoted, whose road times are wanted too. */
export async function readSituation(
  reading: Reading,
  open: OpenOrder[],
  { kitchen, expectedReadyMs }: { kitchen: Kitchen; expectedReadyMs: ReadonlyMap<string, number> },
  alsoDoors: (Point | null)[] = [],
): Promise<Situation> {
  const { app, tx, location, now } = reading;
  const unfinished = await unfinishedAmong(reading, open);
  function toPlanOrder(order: OpenOrder): PlanOrder {
    const readyMs = unfinished.has(order.id) ? null : reachedMs(order, 'READY');
    return {
      id: order.id,
      door: order.redelivery === 'COMING_BACK' ? pointOf(location) : doorOf(order),
      readyMs: readyMs ?? expectedReadyMs.get(order.id) ?? +now + AFTERTHOUGHT_MS,
      isReady: readyMs !== null,
      promisedMs: +order.promisedAt,
      isScheduled: order.isPostponed || (order.releaseAt ?? order.releasedAt) !== null,
      isUrgent: order.priority === 'HIGH',
    };
  }

  const ours = open.filter(
    (order) => order.type === 'DELIVERY' && !order.courierName && !isForgotten(order, now),
  );
  const riders = await readRiders(reading, ours, toPlanOrder);
  const restaurant = pointOf(location);
  const places = [
    restaurant,
    ...alsoDoors,
    ...ours.map(doorOf),
    ...riders.map(({ lastSeen }) => lastSeen?.point),
  ];
  const lastPlan = await tx.lastPlan.findUnique({ where: { locationId: location.id } });
  return {
    nowMs: +now,
    restaurant,
    orders: ours.filter((order) => !order.riderId && !isLeftAlone(reading, order)).map(toPlanOrder),
    riders,
    maxStops: location.maxStops,
    readyErrorMs: readyErrorMs(kitchen),
    travelMs: travelTimesFor(
      app,
      location,
      places.flatMap((point) => point ?? []),
    ),
    previous: (lastPlan?.runs ?? []) as unknown as Situation['previous'],
  };
}
