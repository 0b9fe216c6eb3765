import { HANDOVER_MS } from '../eta';
import { MINUTE_MS, SECOND_MS } from '../time';
import type { PlanRider, Situation } from './situation';
import { legMs, stopFor, type Stop } from './stops';

/** A rider this near is parking, or has a phone that is a little off. */
const ALL_BUT_IN_MS = 45 * SECOND_MS;
const MAX_DELAY_MS = 30 * MINUTE_MS;

export interface WayBack {
  /** When the rider can next begin loading. Never in the past. */
  freeMs: number;
  isIn: boolean;
  /** For each order on the road. */
  arrivalsMs: [orderId: string, atMs: number][];
}

function emptyHanded({ lastSeen }: PlanRider, situation: Situation): WayBack {
  const { nowMs, restaurant, travelMs } = situation;
  // A position cannot be compared with a restaurant that has no pin: its rider would never be in.
  const backMs =
    !lastSeen || (lastSeen.point && !restaurant)
      ? nowMs
      : lastSeen.atMs + travelMs(lastSeen.point, restaurant);
  return { freeMs: Math.max(nowMs, backMs), isIn: backMs <= nowMs + ALL_BUT_IN_MS, arrivalsMs: [] };
}

/** Follows a rider through what they have picked up, and home. */
export function wayBack(rider: PlanRider, situation: Situation): WayBack {
  const { nowMs, restaurant, travelMs } = situation;
  const stops = rider.onRoad.map((order) => stopFor(order, situation));
  const [first] = stops;
  if (!first) return emptyHanded(rider, situation);

  const { point, atMs } = rider.lastSeen ?? { point: restaurant, atMs: nowMs };
  const expectedMs = atMs + travelMs(point, first.door) + HANDOVER_MS;
  let clockMs = Math.max(nowMs, expectedMs);
  let here: Stop = first;
  const arrivalsMs = stops.map((stop): [string, number] => {
    if (stop !== first) clockMs += legMs(here, stop, situation) + HANDOVER_MS;
    here = stop;
    return [stop.order.id, clockMs];
  });
  // The longer a rider is overdue at a door, the less the plan counts on them.
  const delayMs = Math.min(Math.max(0, nowMs - expectedMs), MAX_DELAY_MS);
  return { freeMs: clockMs + here.backMs + delayMs, isIn: false, arrivalsMs };
}
