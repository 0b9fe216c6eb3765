import type { LocationDto } from '@/lib/api/location';
import type { Language } from '@/lib/domain/languages';
import type { RequestContext } from '../../platform/http/request-context';
import { isRefusal, type Outcome } from '../../platform/refusal';
import { changeInstallation } from '../../platform/write/change-installation';
import { toLocationDto } from '../locations/location-view';
import { fillSample, insertSampleLocation } from './create-sample';

/** There is only ever one. Asking again gives that one, and fills it if a crash left it empty. */
export async function addSample(context: RequestContext, language: Language): Outcome<LocationDto> {
  const sample = await changeInstallation(context, async (tx) => {
    const existing = await tx.location.findFirst({ where: { sampleLanguage: { not: null } } });
    if (existing) return toLocationDto(existing);
    const real = await tx.location.findFirstOrThrow({ orderBy: { createdAt: 'asc' } });
    return toLocationDto(await insertSampleLocation(tx, real, language));
  });
  if (!isRefusal(sample)) await fillSample(context.app, sample.id);
  return sample;
}
