import type { LocationDto, NewLocation } from '@/lib/api/location';
import type { Language } from '@/lib/domain/languages';
import { foldText } from '@/lib/domain/search';
import type { Location, Tx } from '../../platform/db/client';
import type { RequestContext } from '../../platform/http/request-context';
import { newId } from '../../platform/ids';
import { isRefusal, refuse, type Outcome } from '../../platform/refusal';
import { changeInstallation } from '../../platform/write/change-installation';
import { toLocationDto } from './location-view';

async function isTaken(tx: Tx, slug: string): Promise<boolean> {
  return (await tx.location.count({ where: { slug } })) > 0;
}

export async function freeSlug(tx: Tx, name: string): Promise<string> {
  const words = foldText(name)
    .slice(0, 50)
    .match(/[a-z0-9]+/g);
  const stem = words?.join('-') ?? 'restaurant';
  for (let n = 1; ; n++) {
    const slug = n === 1 ? stem : `${stem}-${n}`;
    if (!(await isTaken(tx, slug))) return slug;
  }
}

export async function insertLocation(
  tx: Tx,
  input: NewLocation & { sampleLanguage?: Language },
  now: Date,
): Outcome<Location> {
  if (input.slug && (await isTaken(tx, input.slug))) {
    return refuse('slug_taken', `Another location has the slug "${input.slug}". Choose another.`);
  }
  const slug = input.slug ?? (await freeSlug(tx, input.name));
  return tx.location.create({ data: { ...input, id: newId(), slug, createdAt: now } });
}

export function createLocation(context: RequestContext, input: NewLocation): Outcome<LocationDto> {
  return changeInstallation(context, async (tx) => {
    const row = await insertLocation(tx, input, context.app.now());
    return isRefusal(row) ? row : toLocationDto(row);
  });
}
