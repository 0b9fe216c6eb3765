import { Backoff } from './backoff';
import { Places, type Place } from './places';

declare module '../../platform/context' {
  interface App {
    roads: RoadCache;
  }
}

export interface LocationRoads {
  places: Places;
  /** Lists of places, each led by the restaurant, whose missing pairs are yet to be fetched. */
  wishes: Place[][];
  /** For a router that answers, but has no roads here. */
  backoff: Backoff;
}

/** What this server has heard from the router. It is never stored, and each server has its own. */
export class RoadCache {
  readonly locations = new Map<string, LocationRoads>();
  /** For a router that does not answer, or not as a router does. */
  readonly backoff = new Backoff();

  at(locationId: string): LocationRoads {
    const roads = this.locations.get(locationId) ?? {
      places: new Places(),
      wishes: [],
      backoff: new Backoff(),
    };
    this.locations.set(locationId, roads);
    return roads;
  }
}
