import { readyErrorMs } from '@/lib/domain/dispatch/kitchen-habits';
import type { Kitchen } from '@/lib/domain/dispatch/kitchen-queue';
import { livePromiseMs } from '@/lib/domain/dispatch/live-promise';
import { planRuns } from '@/lib/domain/dispatch/plan-runs';
import { expectedReadyTimes } from '@/lib/domain/dispatch/ready-times';
import type { PlanOrder, PlanRider, Run, Situation } from '@/lib/domain/dispatch/situation';
import type { Point } from '@/lib/domain/geo';
import { MINUTE_MS } from '@/lib/domain/time';
import { KITCHEN, LOAD_MINUTES, MAX_STOPS, ride, rideMinutes } from './days';
import type { Day, Order, PlayedDay } from './days';

/** The days have no menu, so when ready times are hidden every order is said to take this long. */
const PREP_MINUTES = 15;

// The planner measures only through `travelMs`, so metres can stand in for degrees.
const pointAt = ({ x, y }: typeof KITCHEN): Point => ({ lat: y, lng: x });
const placeAt = (point: Point | null) => (point ? { x: point.lng, y: point.lat } : KITCHEN);
const ms = (minutes: number): number => minutes * MINUTE_MS;

type Trip = ReturnType<typeof ride> & { leaves: number };

/** Each order is cooked from when it is placed. Only those that are ready have a known time. */
function kitchenAt(now: number, placed: readonly Order[]): Kitchen {
  const prepMinutes = PREP_MINUTES;
  return {
    nowMs: ms(now),
    capacity: Infinity,
    waitMinutes: 0,
    queue: placed
      .filter(({ ready }) => ready > now)
      .map(({ id, placed }) => {
        return { id, queuedMs: ms(placed), startedMs: ms(placed), prepMinutes, isUrgent: false };
      }),
    history: placed
      .filter(({ ready }) => ready <= now)
      .sort((a, b) => b.ready - a.ready)
      .map(({ placed, ready }) => ({ prepMinutes, waitMs: 0, cookMs: ms(ready - placed) })),
  };
}

/** A rider is seen at the pick-up and at each door, as one without a tracking phone is. */
function riderAt(
  now: number,
  trips: readonly Trip[],
  see: (order: Order) => PlanOrder,
): Omit<PlanRider, 'id'> {
  const delivered = trips.flatMap(({ handovers }) => handovers).filter(({ at }) => at <= now);
  const trip = trips.at(-1);
  const rider = { given: [], delivered: delivered.length };
  if (!trip || trip.back <= now) return { ...rider, lastSeen: null, onRoad: [] };
  const last = trip.handovers.findLast(({ at }) => at <= now);
  return {
    ...rider,
    lastSeen: { point: pointAt(last?.order ?? KITCHEN), atMs: ms(last?.at ?? trip.leaves) },
    onRoad: trip.handovers.filter(({ at }) => at > now).map(({ order }) => see(order)),
  };
}

/** Replans at each whole minute, new order and rider's return, and sends out the runs that are due. */
export function playPlanner(day: Day, { guess }: { guess: boolean }): PlayedDay {
  const played: PlayedDay = { name: day.name, runs: [], promises: {} };
  const trips = Array.from({ length: day.riders }, (): Trip[] => []);
  const toCome = day.orders.toSorted((a, b) => a.placed - b.placed);
  const placed: Order[] = [];
  const waiting = new Map<string, Order>();
  let previous: Run[] = [];

  const look = (now: number) => {
    const kitchen = guess ? kitchenAt(now, placed) : null;
    const guesses = kitchen && expectedReadyTimes(kitchen);
    const see = (order: Order): PlanOrder => ({
      id: order.id,
      door: pointAt(order),
      readyMs: guesses?.get(order.id) ?? ms(order.ready),
      isReady: order.ready <= now,
      promisedMs: ms(played.promises[order.id] ?? Infinity),
      isScheduled: false,
      isUrgent: false,
    });
    const situation: Situation = {
      nowMs: ms(now),
      restaurant: pointAt(KITCHEN),
      orders: [...waiting.values()].map(see),
      riders: trips.map((own, index) => ({ id: String(index), ...riderAt(now, own, see) })),
      maxStops: MAX_STOPS,
      travelMs: (from, to) => ms(rideMinutes(day, placeAt(from), placeAt(to))),
      previous,
      readyErrorMs: kitchen ? readyErrorMs(kitchen) : 0,
    };
    return { situation, see };
  };

  const take = (order: Order, now: number): void => {
    placed.push(order);
    const { situation, see } = look(now);
    const promisedMs = livePromiseMs(situation, { ...see(order), isDelivery: true });
    played.promises[order.id] = promisedMs / MINUTE_MS;
    waiting.set(order.id, order);
  };

  const sendIfIn = ({ riderId, orderIds }: Run, now: number): void => {
    const rider = Number(riderId);
    if ((trips[rider]?.at(-1)?.back ?? 0) > now) return;
    const leaves = now + LOAD_MINUTES;
    const stops = orderIds.flatMap((id) => waiting.get(id) ?? []);
    for (const id of orderIds) waiting.delete(id);
    trips[rider]?.push({ leaves, ...ride(day, leaves, stops) });
    played.runs.push({ rider, leaves, orders: orderIds });
  };

  for (let now = 0; toCome.length > 0 || waiting.size > 0;) {
    while (toCome[0] && toCome[0].placed <= now) take(toCome.shift() as Order, now);
    previous = waiting.size > 0 ? planRuns(look(now).situation).runs : [];
    for (const run of previous) if (run.isDue) sendIfIn(run, now);
    const events = [toCome[0]?.placed ?? 0, ...trips.map((own) => own.at(-1)?.back ?? 0)];
    now = Math.min(Math.floor(now) + 1, ...events.filter((at) => at > now));
  }
  return played;
}
