import { distanceKm, pointOf, type Point } from './geo';
import type { OrderStatus } from './order-status';
import { isOutForDelivery } from './runs';

/** A rider this close to a path is taken to be following it. */
const ON_PATH_KM = 0.06;

export interface Leg {
  from: Point;
  to: Point;
}

interface Stop {
  status: OrderStatus;
  address: { lat: number | null; lng: number | null };
}

export function isSamePoint(a: Point, b: Point | undefined): boolean {
  return a.lat === b?.lat && a.lng === b.lng;
}

function legsThrough(points: (Point | null)[]): Leg[] {
  const placed = points.flatMap((point) => (point && pointOf(point)) ?? []);
  return placed.flatMap((from, index) => {
    const to = placed[index + 1];
    return to && !isSamePoint(from, to) ? { from, to } : [];
  });
}

/** What is out for delivery is reached from the rider, and the rest from the restaurant. */
export function legsOf(
  run: readonly Stop[],
  position: Point | null,
  restaurant: Point | null,
): Leg[] {
  const doors = (isOut: boolean): (Point | null)[] =>
    run.filter((stop) => isOutForDelivery(stop) === isOut).map(({ address }) => pointOf(address));
  return [
    ...legsThrough([position ?? restaurant, ...doors(true)]),
    ...legsThrough([restaurant, ...doors(false)]),
  ];
}

/** The nearest point on a short stretch, over which the earth is flat enough. */
function footOf(point: Point, start: Point, end: Point): Point {
  const squeeze = Math.cos((point.lat * Math.PI) / 180) ** 2;
  const [north, east] = [end.lat - start.lat, end.lng - start.lng];
  const along = (point.lat - start.lat) * north + (point.lng - start.lng) * east * squeeze;
  const share = Math.min(1, Math.max(0, along / (north ** 2 + east ** 2 * squeeze) || 0));
  return { lat: start.lat + share * north, lng: start.lng + share * east };
}

/**
 * A leg by road: what is left of a path that ends where the leg does, and passes its start. So one
 * path serves a rider all the way to the door. `source` is that path, whole.
 */
export function followPaths(
  paths: readonly Point[][],
  { from, to }: Leg,
): { source: Point[]; points: Point[] } | null {
  let best = null;
  let bestKm = ON_PATH_KM;
  for (const source of paths.filter((path) => isSamePoint(to, path.at(-1)))) {
    for (const [index, end] of source.entries()) {
      const km = distanceKm(from, footOf(from, source[index - 1] ?? end, end));
      if (km < bestKm) [best, bestKm] = [{ source, index }, km];
    }
  }
  return best && { source: best.source, points: [from, ...best.source.slice(best.index)] };
}
