import type { LocationDto } from '@/lib/api/location';
import type { App } from '../../platform/context';
import type { Caller } from '../access/caller';
import { toLocationDto } from './location-view';

/** Oldest first, and the sample last. */
export async function listLocations(app: App, caller: Caller): Promise<LocationDto[]> {
  const isOwner = caller.kind === 'person' && caller.isOwner;
  const own =
    caller.kind === 'person'
      ? { memberships: { some: { userId: caller.id, needsPassword: false } } }
      : { id: caller.locationId };
  const rows = await app.db.location.findMany({
    where: isOwner ? {} : own,
    orderBy: [{ createdAt: 'asc' }, { slug: 'asc' }],
  });
  return rows.map(toLocationDto).sort((a, b) => Number(a.isSample) - Number(b.isSample));
}
