import { distanceKm, type Point } from '@/lib/domain/geo';
import { MINUTE_MS, SECOND_MS } from '@/lib/domain/time';

/** A point that nobody has asked about for this long is forgotten. The docs on erasure say so. */
export const FORGET_AFTER_MS = 10 * MINUTE_MS;
/** Of one list of points. The router's work grows with the square of this. */
export const MAX_WANTED = 60;
export const MAX_PLACES = 120;
/** A rider keeps a place until this far from it, rather than get one for every report. */
const DRIFT_KM = 0.25;
/** A point that stays put this long is a door or a waiting rider, and gets a place of its own. */
const SETTLED_MS = 30 * SECOND_MS;

/** A point that the router is asked about. */
export interface Place {
  point: Point;
  /** When a list of points last needed it, for itself or for a rider nearby. */
  wantedMs: number;
  /** When a list last held this very point. */
  listedMs: number;
  /** The nearby point for which this place last stood, and since when. */
  lentTo?: { key: string; sinceMs: number };
  /** When the router last refused any request that held this place. */
  refusedMs?: number;
  /** The router's answers for the ways from here. `ms` is null where it had no usable one. */
  legs: Map<Place, { ms: number | null; answeredMs: number }>;
}

/** To about a metre. */
function keyOf({ lat, lng }: Point): string {
  return `${Math.round(lat * 1e5)} ${Math.round(lng * 1e5)}`;
}

function nearest(places: Place[], point: Point, withinKm: number): Place | undefined {
  let best: Place | undefined;
  let bestKm = withinKm;
  for (const place of places) {
    const km = distanceKm(place.point, point);
    if (km <= bestKm) [best, bestKm] = [place, km];
  }
  return best;
}

/** One location's restaurant, doors and riders, and the road times between them. */
export class Places {
  private readonly byKey = new Map<string, Place>();

  get all(): Place[] {
    return [...this.byKey.values()];
  }

  /**
   * The places for these points, in their order. A new point beside a place whose own point has
   * just left the list is taken for a rider who has moved, and is lent that place.
   */
  want(points: Point[], nowMs: number): Place[] {
    const wanted = [...new Map(points.map((point) => [keyOf(point), point]))].slice(0, MAX_WANTED);
    const own = new Set(wanted.map(([key]) => this.byKey.get(key)));
    let vacated = this.all.filter((each) => !own.has(each) && nowMs - each.wantedMs < SETTLED_MS);
    const places = wanted.map(([key, point]) => {
      const place =
        this.byKey.get(key) ??
        lend(nearest(vacated, point, DRIFT_KM), key, nowMs) ??
        this.add(point);
      vacated = vacated.filter((each) => each !== place);
      place.wantedMs = nowMs;
      if (this.byKey.get(key) === place)
        Object.assign(place, { listedMs: nowMs, lentTo: undefined });
      return place;
    });
    if (this.byKey.size > MAX_PLACES) {
      const spare = this.all.filter((place) => !places.includes(place));
      spare.sort((a, b) => a.wantedMs - b.wantedMs);
      this.drop(spare.slice(0, this.byKey.size - MAX_PLACES));
    }
    return places;
  }

  /** The place whose times serve for a point: its own once that has any, or else one close by. */
  standIn(point: Point): Place | undefined {
    const own = this.byKey.get(keyOf(point));
    if (own?.legs.size || own?.refusedMs) return own;
    const answered = this.all.filter(({ legs }) => legs.size > 0);
    return nearest(answered, point, 1.5 * DRIFT_KM);
  }

  forgetUnwanted(nowMs: number): void {
    this.drop(this.all.filter(({ listedMs }) => nowMs - listedMs >= FORGET_AFTER_MS));
  }

  has(place: Place): boolean {
    return this.byKey.get(keyOf(place.point)) === place;
  }

  private add({ lat, lng }: Point): Place {
    const place: Place = { point: { lat, lng }, wantedMs: 0, listedMs: 0, legs: new Map() };
    this.byKey.set(keyOf(place.point), place);
    return place;
  }

  private drop(gone: Place[]): void {
    for (const place of gone) {
      this.byKey.delete(keyOf(place.point));
      for (const { legs } of this.byKey.values()) legs.delete(place);
    }
  }
}

function lend(place: Place | undefined, key: string, nowMs: number): Place | undefined {
  if (!place) return undefined;
  if (place.lentTo?.key !== key) place.lentTo = { key, sinceMs: nowMs };
  return nowMs - place.lentTo.sinceMs < SETTLED_MS ? place : undefined;
}
