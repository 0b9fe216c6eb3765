import type { LocationDto } from '@/lib/api/location';
import type { AccountDto } from '@/lib/api/people';
import type { App } from '../app';
import { toLocationDto } from './location-view';

/** Oldest first, and the sample last. */
export async function listLocations(app: App, person: AccountDto): Promise<LocationDto[]> {
  const rows = await app.db.location.findMany({
    where: person.isOwner ? {} : { memberships: { some: { userId: person.id } } },
    orderBy: [{ createdAt: 'asc' }, { slug: 'asc' }],
  });
  return rows.map(toLocationDto).sort((a, b) => Number(a.isSample) - Number(b.isSample));
}
