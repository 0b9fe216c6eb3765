import type { Leg } from '@/lib/domain/road-paths';
import type { Point } from '@/lib/domain/geo';
import { Backoff } from './backoff';
import { Places, type Place } from './places';

declare module '../../platform/context' {
  interface App {
    /** Shared by every route, since each has its own copy of this module. */
    roads: RoadCache;
  }
}

export type Service = 'times' | 'paths';

export interface AskedPath extends Leg {
  /** Null if the router has no way. */
  path: Point[] | null;
  answeredMs: number;
}

export interface LocationRoads {
  places: Places;
  /** Lists of places, each led by the restaurant, whose missing pairs are yet to be fetched. */
  wishes: Place[][];
  /** For a router that answers, but has no roads here. */
  backoff: Backoff;
  /** For the dispatch map, the newest first. */
  paths: AskedPath[];
  /** The legs that the map last had to draw straight, and when. */
  pathWishes: { legs: Leg[]; atMs: number };
}

/** What this server has heard from the router. It is never stored, and each server has its own. */
export class RoadCache {
  readonly locations = new Map<string, LocationRoads>();
  /** For a router that does not answer, or not as a router does. */
  readonly backoffs: Record<Service, Backoff> = { times: new Backoff(), paths: new Backoff() };

  at(locationId: string): LocationRoads {
    const roads = this.locations.get(locationId) ?? {
      places: new Places(),
      wishes: [],
      backoff: new Backoff(),
      paths: [],
      pathWishes: { legs: [], atMs: 0 },
    };
    this.locations.set(locationId, roads);
    return roads;
  }
}
