import type { Scope } from '../../platform/context';
import type { Rider } from '../../platform/db/client';
import { spend } from '../../platform/rate-limits';
import { isRefusal, notFound, refuse, type Outcome } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import { saveOrder } from '../orders/change-order';
import { cleanJpeg } from './clean-jpeg';
import { markPhotoMissing, withdrawMissingNotice } from './missing-proof';

interface Upload {
  orderId: string;
  photoId: string;
  file: Buffer;
}

/** Stores the one photo that a delivery announced. The first good copy stays, so a retry is harmless. */
export async function takePhoto(
  scope: Scope,
  rider: Rider,
  { orderId, photoId, file }: Upload,
): Outcome<null> {
  const limited = await spend(scope.app.limiters.photos, rider.id, 'photos');
  if (limited) return limited;
  const jpeg = cleanJpeg(file);

  const refusal = await changeLocation(scope, async (change) => {
    const { tx } = change;
    const row = await tx.order.findUnique({ where: { id: orderId, riderId: rider.id } });
    if (!row) return notFound('order');
    const proof = await tx.proof.findUnique({ where: { orderId, photoId } });
    if (!proof || proof.photoState === 'deleted')
      return refuse('stale', `Order ${row.displayNumber} is not waiting for this photo.`);
    if (proof.photoState === 'stored') return null;

    if (isRefusal(jpeg)) {
      // Refusing here would roll back the notice, so that is left until after the commit.
      if (proof.photoState === 'awaited') await markPhotoMissing(change, row);
      return null;
    }
    await tx.proofPhoto.create({ data: { orderId, jpeg }, select: { orderId: true } });
    await tx.proof.updateMany({ where: { orderId }, data: { photoState: 'stored' } });
    if (proof.photoState === 'missing') await withdrawMissingNotice(change, row);
    await saveOrder(change, row, {}, { type: 'photo' });
    return null;
  });
  return refusal ?? (isRefusal(jpeg) ? jpeg : null);
}
