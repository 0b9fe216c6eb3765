import { travelMs } from '@/lib/domain/eta';
import { distanceKm, type Point } from '@/lib/domain/geo';
import { HOUR_MS } from '@/lib/domain/time';
import type { App } from '../../platform/context';
import type { Location } from '../../platform/db/client';
import type { Place } from './places';
import type { LocationRoads } from './road-cache';

/** A time that is still wanted is asked for again at half this age. */
export const TIME_EXPIRES_MS = 2 * HOUR_MS;
/** A pin further than this from the restaurant is a mistake, and some routers refuse it. */
const MAX_REACH_KM = 100;
const MAX_WISHES = 4;

type TravelTimes = (from: Point | null, to: Point | null) => number;

/** A point, and the place whose road times serve for it. */
interface End {
  place: Place;
  offKm: number;
}

function holds(whole: Place[], part: Place[]): boolean {
  return part.every((place) => whole.includes(place));
}

function wishFor(roads: LocationRoads, points: Point[], nowMs: number): void {
  const [restaurant] = points;
  if (!restaurant) return;
  const inReach = points.filter((point) => distanceKm(restaurant, point) <= MAX_REACH_KM);
  const wish = roads.places.want(inReach, nowMs);
  if (wish.length < 2 || roads.wishes.some((other) => holds(other, wish))) return;
  const others = roads.wishes.filter((other) => !holds(wish, other));
  roads.wishes = [wish, ...others].slice(0, MAX_WISHES);
}

/**
 * Milliseconds from one point to another: by road where the router has answered, and otherwise in
 * a straight line. It never waits and calls nothing, so it is safe inside a transaction.
 * `askForRoads` asks for what is missing among `points`: the restaurant, then the most pressing.
 */
export function travelTimesFor(
  app: App,
  { id, paceSecondsPerKm }: Pick<Location, 'id' | 'paceSecondsPerKm'>,
  points: Point[],
): TravelTimes {
  const straight: TravelTimes = (from, to) => travelMs(from, to, paceSecondsPerKm);
  if (!app.settings.ROUTING_URL) return straight;
  const nowMs = +app.now();
  const roads = app.roads.at(id);
  wishFor(roads, points, nowMs);

  // A planner asks about the same few points many thousands of times.
  const ends = new WeakMap<Point, End | null>();
  function endAt(point: Point): End | null {
    let end = ends.get(point);
    if (end === undefined) {
      const place = roads.places.standIn(point);
      end = place ? { place, offKm: distanceKm(place.point, point) } : null;
      ends.set(point, end);
    }
    return end;
  }

  function byRoad(from: Point, to: Point): number | null {
    const start = endAt(from);
    const end = endAt(to);
    const leg = end && start?.place.legs.get(end.place);
    if (!start || !end || !leg || leg.ms === null) return null;
    if (nowMs - leg.answeredMs >= TIME_EXPIRES_MS) return null;
    const offKm = start.offKm + end.offKm;
    if (offKm === 0) return leg.ms;
    // A nearby place's time is scaled, unless the way is too short for it to say anything.
    const legKm = distanceKm(start.place.point, end.place.point);
    return offKm < legKm / 2 ? (leg.ms * distanceKm(from, to)) / legKm : null;
  }

  return (from, to) => (from && to ? byRoad(from, to) : null) ?? straight(from, to);
}
