import type { Point } from '@/lib/domain/geo';
import type { Zone } from '@/lib/domain/zones';
import type { MapArea } from '../map/map-types';

/** Empty for postcodes, which have no shape, and for a radius that has no pin to start from. */
export function areaOf(
  { name: label, polygon, radiusKm }: Pick<Zone, 'name' | 'polygon' | 'radiusKm'>,
  restaurant: Point | null,
): MapArea[] {
  if (polygon) return [{ label, corners: polygon }];
  return radiusKm && restaurant ? [{ label, centre: restaurant, radiusKm }] : [];
}
