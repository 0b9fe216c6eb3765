import type { LocationDto } from '@/lib/api/location';
import type { Change } from '../../platform/context';
import type { Prisma } from '../../platform/db/client';
import { toLocationDto } from './location-view';

export async function saveLocation(
  { tx, location, publish }: Change,
  data: Prisma.LocationUpdateInput,
): Promise<LocationDto> {
  const saved = toLocationDto(await tx.location.update({ where: { id: location.id }, data }));
  publish({ type: 'location', data: saved });
  return saved;
}
