import type { LocationDto, LocationEdit } from '@/lib/api/location';
import { countryOf } from '@/lib/domain/phone-numbers';
import type { Change, Scope } from '../../platform/context';
import type { Outcome } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import { raiseNotice } from '../notices/notices';
import { BATCHES_PER_RUN, reindexLocation } from '../orders/reindex-orders';
import { saveLocation } from './save-location';

/** Dishes remember the currency that they were priced in, so that changing back loses no cents. */
async function keepWrittenPrices(change: Change, currency: string): Promise<void> {
  const { tx, location } = change;
  const locationId = location.id;
  await tx.menuItem.updateMany({
    where: { locationId, writtenIn: null },
    data: { writtenIn: location.currency },
  });
  const here = { where: { locationId } };
  const counts = [
    await tx.menuItem.count(here),
    await tx.optionGroup.count(here),
    await tx.zone.count(here),
  ];
  if (!counts.some(Boolean)) return;
  await tx.notice.deleteMany({ where: { locationId, kind: 'check_prices' } });
  await raiseNotice(change, { kind: 'check_prices', subject: currency });
  change.publish({ type: 'changed', data: { topic: 'menu' } });
  change.publish({ type: 'changed', data: { topic: 'zones' } });
}

/** Orders already taken keep their currency and business day. Their phones are read by the new country. */
export async function editLocation(scope: Scope, edit: LocationEdit): Outcome<LocationDto> {
  const outcome = await changeLocation(scope, async (change) => {
    const before = change.location;
    const saved = await saveLocation(change, edit);
    if (saved.currency !== before.currency) await keepWrittenPrices(change, saved.currency);
    if (saved.country !== countryOf(before)) {
      await change.tx.location.updateMany({
        where: { id: before.id },
        data: { reindexCursor: '' },
      });
    }
    return saved;
  });
  const location = await scope.app.db.location.findUnique({ where: { id: scope.location.id } });
  if (location) await reindexLocation(scope.app, location, BATCHES_PER_RUN);
  return outcome;
}
