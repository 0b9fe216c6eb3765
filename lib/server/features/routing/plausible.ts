import { distanceKm, isPossiblePoint, type Point } from '@/lib/domain/geo';
import { HOUR_MS, MINUTE_MS, SECOND_MS } from '@/lib/domain/time';
import type { Matrix } from './dialect';

/** A router moves each point to its nearest road, even one in another country. */
const MAX_SNAP_KM = 0.3;
const FASTEST_KMH = 150;
const SLOWEST_KMH = 3;
/** Points this close may share a spot on the road, and be no time apart. */
const SAME_SPOT_KM = 0.1;
/** For the way round by a bridge. */
const DETOUR_MS = 20 * MINUTE_MS;
const MAX_PATH_POINTS = 5000;

function isOnMap(point: Point, snapped: Point = point): boolean {
  return distanceKm(point, snapped) <= MAX_SNAP_KM;
}

function isPossibleTime(ms: number, km: number): boolean {
  const leastMs = (Math.max(0, km - SAME_SPOT_KM) / FASTEST_KMH) * HOUR_MS;
  return ms >= leastMs && ms <= DETOUR_MS + (km / SLOWEST_KMH) * HOUR_MS;
}

/** Milliseconds, with null for each time that cannot be true. Undefined for the wrong size. */
export function plausibleTimes(
  matrix: Matrix,
  sources: Point[],
  targets: Point[],
): (number | null)[][] | undefined {
  const { seconds } = matrix;
  if (seconds.length !== sources.length || seconds.some((row) => row.length !== targets.length))
    return undefined;
  return sources.map((from, row) =>
    targets.map((to, column) => {
      const ms = (seconds[row]?.[column] ?? NaN) * SECOND_MS;
      const areOnMap =
        isOnMap(from, matrix.sources?.[row]) && isOnMap(to, matrix.targets?.[column]);
      return areOnMap && isPossibleTime(ms, distanceKm(from, to)) ? ms : null;
    }),
  );
}

/** The path carried on to the points themselves, or null if it does not lead between them. */
export function plausiblePath(path: Point[], from: Point, to: Point): Point[] | null {
  if (path.length === 0 || path.length > MAX_PATH_POINTS || !path.every(isPossiblePoint))
    return null;
  return isOnMap(from, path[0]) && isOnMap(to, path.at(-1)) ? [from, ...path, to] : null;
}
