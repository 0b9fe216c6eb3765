import { MINUTE_MS } from '@/lib/domain/time';
import type { App } from '../../platform/context';
import { startOnce, type InFlight } from '../../platform/jobs/in-flight';
import { fetchTimes } from './fetch-times';
import { nextBlock } from './missing-times';
import { FORGET_AFTER_MS } from './places';
import type { LocationRoads } from './road-cache';
import { fetchPaths } from './road-paths';

export const ROADS_TICK_MS = 500;
/** Each has one request open at a time. */
const MAX_TURNS_AT_ONCE = 8;
/** A map that is still open asks again sooner than this. */
const PATH_WISH_MS = MINUTE_MS;

/** Also drops each list of places that lacks no times. */
function forgetOld(roads: LocationRoads, nowMs: number): void {
  roads.places.forgetUnwanted(nowMs);
  roads.wishes = roads.wishes
    .map((wish) => wish.filter((place) => roads.places.has(place)))
    .filter((wish) => nextBlock(wish, nowMs));
  roads.paths = roads.paths.filter(({ answeredMs }) => nowMs - answeredMs < FORGET_AFTER_MS);
  if (nowMs - roads.pathWishes.atMs >= PATH_WISH_MS) roads.pathWishes.legs = [];
}

/** Forgets what is old, and starts fetching what is missing. It waits for no answer. */
export async function askForRoads(
  app: App,
  inFlight: InFlight,
  stopping: AbortSignal,
): Promise<void> {
  const { locations, backoffs } = app.roads;
  const nowMs = +app.now();
  for (const [id, roads] of [...locations]) {
    forgetOld(roads, nowMs);
    const start = (service: keyof typeof backoffs, work: () => Promise<void>): void => {
      if (inFlight.size >= MAX_TURNS_AT_ONCE || backoffs[service].isPaused(nowMs)) return;
      startOnce(app, inFlight, { id: `${service} ${id}`, doing: `road ${service}` }, work);
      // To the back of the line, so that busy locations do not starve the rest.
      locations.delete(id);
      locations.set(id, roads);
    };
    if (!roads.backoff.isPaused(nowMs) && roads.wishes.length > 0)
      start('times', () => fetchTimes(app, id, roads, stopping));
    if (roads.pathWishes.legs.length > 0) start('paths', () => fetchPaths(app, roads, stopping));
  }
}
