import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import { distanceKm, pointOf, type Point } from './geo';
import { hasPostcode } from './postcodes';

/** It has exactly one of `radiusKm`, `polygon` and `postcodes`. */
export interface Zone {
  id: string;
  name: string;
  fee: number;
  /** The least that the dishes must come to. */
  minimum: number;
  radiusKm: number | null;
  polygon: Point[] | null;
  postcodes: string[] | null;
}

export interface Door {
  text: string | null;
  lat: number | null;
  lng: number | null;
}

function isInside(point: Point, corners: Point[]): boolean {
  const ring = [...corners, ...corners.slice(0, 1)].map(({ lng, lat }) => [lng, lat]);
  return booleanPointInPolygon([point.lng, point.lat], { type: 'Polygon', coordinates: [ring] });
}

/** Null if there is no telling, for want of a pin or an address. */
function covers(zone: Zone, door: Door, restaurant: Point | null): boolean | null {
  if (zone.postcodes) return door.text ? hasPostcode(door.text, zone.postcodes) : null;
  const point = pointOf(door);
  if (!point) return null;
  if (zone.polygon) return isInside(point, zone.polygon);
  return restaurant && distanceKm(restaurant, point) <= (zone.radiusKm ?? 0);
}

/**
 * The cheapest zone that covers a door. Without one it is `unknown` if a zone on the map could not
 * be checked, and otherwise `outside`.
 */
export function zoneFor(
  zones: readonly Zone[],
  door: Door,
  restaurant: Point | null,
): Zone | 'outside' | 'unknown' {
  const answers = zones.map((zone) => ({ zone, isCovered: covers(zone, door, restaurant) }));
  const [cheapest] = answers
    .flatMap(({ zone, isCovered }) => (isCovered ? [zone] : []))
    .sort((a, b) => a.fee - b.fee || a.minimum - b.minimum);
  if (cheapest) return cheapest;
  const checkable = answers.filter(({ zone }) => !zone.postcodes || !pointOf(door));
  return checkable.some(({ isCovered }) => isCovered === null) ? 'unknown' : 'outside';
}
