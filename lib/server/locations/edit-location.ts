import type { LocationDto, LocationEdit } from '@/lib/api/location';
import type { Prisma } from '../db/client';
import type { Outcome } from '../refusal';
import { changeLocation, type Change } from '../write/change-location';
import type { Scope } from '../write/scope';
import { toLocationDto } from './location-view';

export async function saveLocation(
  { tx, location, publish }: Change,
  data: Prisma.LocationUpdateInput,
): Promise<LocationDto> {
  const saved = toLocationDto(await tx.location.update({ where: { id: location.id }, data }));
  publish({ type: 'location', data: saved });
  return saved;
}

/** Orders already taken keep their currency and business day. */
export function editLocation(scope: Scope, edit: LocationEdit): Outcome<LocationDto> {
  return changeLocation(scope, (change) => saveLocation(change, edit));
}
