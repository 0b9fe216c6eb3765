import type { RoadPaths } from '@/lib/api/routing';
import { distanceKm, pointOf } from '@/lib/domain/geo';
import type { OrderStatus } from '@/lib/domain/order-status';
import { followPaths, isSamePoint, legsOf, type Leg } from '@/lib/domain/road-paths';
import { compareStops } from '@/lib/domain/runs';
import { SECOND_MS } from '@/lib/domain/time';
import type { App, Scope } from '../../platform/context';
import { askPath } from './ask-router';
import type { AskedPath, LocationRoads } from './road-cache';

const MAX_LEGS = 60;
const MAX_PATHS = 2 * MAX_LEGS;
const PATHS_PER_TURN = 10;
/** A rider who takes another way gets a new path no more often than this. */
const REROUTE_MS = 15 * SECOND_MS;
/** Where the router had no way, it has none from this near either. */
const NEARBY_KM = 0.25;

async function legsAt({ app, location }: Scope): Promise<Leg[]> {
  const locationId = location.id;
  const riders = await app.db.rider.findMany({ where: { locationId, removedAt: null } });
  const rows = await app.db.order.findMany({
    where: { locationId, finishedAt: null, riderId: { not: null } },
    select: {
      id: true,
      riderId: true,
      status: true,
      stopNumber: true,
      promisedAt: true,
      addressLat: true,
      addressLng: true,
    },
  });
  const stops = rows.map((row) => ({
    ...row,
    status: row.status as OrderStatus,
    promisedAt: row.promisedAt.toISOString(),
    address: { lat: row.addressLat, lng: row.addressLng },
  }));
  return riders.flatMap((rider) => {
    const run = stops.filter(({ riderId }) => riderId === rider.id).sort(compareStops);
    return legsOf(run, app.positions.of(rider), pointOf(location));
  });
}

function pathFor(asked: AskedPath[], leg: Leg): AskedPath['path'] {
  const paths = asked.flatMap(({ path }) => (path ? [path] : []));
  return followPaths(paths, leg)?.source ?? null;
}

function isWorthAsking(asked: AskedPath[], leg: Leg, nowMs: number): boolean {
  const earlier = asked.filter(({ to }) => isSamePoint(to, leg.to));
  const isHopeless = earlier.some(
    ({ from, path }) => !path && distanceKm(from, leg.from) < NEARBY_KM,
  );
  // Two are allowed, since two riders may be bound for one address.
  const recent = earlier.filter(({ answeredMs }) => nowMs - answeredMs < REROUTE_MS);
  return !isHopeless && recent.length < 2 && !pathFor(earlier, leg);
}

/** The paths that are known for the riders' runs. It never waits for the router. */
export async function getRoadPaths(scope: Scope): Promise<RoadPaths> {
  const { app, location } = scope;
  if (!app.settings.ROUTING_URL) return { paths: [], isPending: false };
  const legs = (await legsAt(scope)).slice(0, MAX_LEGS);
  const atMs = +app.now();
  const roads = app.roads.at(location.id);
  const missing = legs.filter((leg) => isWorthAsking(roads.paths, leg, atMs));
  roads.pathWishes = { legs: missing, atMs };
  const paths = new Set(legs.map((leg) => pathFor(roads.paths, leg)));
  return {
    paths: [...paths].filter((path) => path !== null),
    isPending: missing.length > 0 && !app.roads.backoffs.paths.isPaused(atMs),
  };
}

export async function fetchPaths(
  app: App,
  roads: LocationRoads,
  stopping: AbortSignal,
): Promise<void> {
  for (const leg of roads.pathWishes.legs.splice(0, PATHS_PER_TURN)) {
    if (stopping.aborted) return;
    if (!isWorthAsking(roads.paths, leg, +app.now())) continue;
    const answer = await askPath(app, leg.from, leg.to);
    if (answer === 'unavailable') return;
    const path = answer === 'no route' ? null : answer;
    roads.paths = [{ ...leg, path, answeredMs: +app.now() }, ...roads.paths].slice(0, MAX_PATHS);
  }
}
