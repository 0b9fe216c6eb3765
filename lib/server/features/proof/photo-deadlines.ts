import { PHOTO_KEPT_DAYS } from '@/lib/api/limits';
import { DAY_MS, MINUTE_MS } from '@/lib/domain/time';
import type { App } from '../../platform/context';
import { systemScope } from '../../platform/write/scope';
import { changeOrder } from '../orders/change-order';
import { markPhotoMissing } from './missing-proof';

const AWAITED_MS = 15 * MINUTE_MS;
/** For each run, so that the first after a long stop does not hold up moves. */
const BATCH_SIZE = 100;

/** Tells staff of photos that were announced and have not come. One that comes later is still taken. */
export async function noticeOverduePhotos(app: App): Promise<void> {
  const overdue = { photoState: 'awaited', at: { lt: new Date(+app.now() - AWAITED_MS) } };
  const proofs = await app.db.proof.findMany({
    where: overdue,
    select: { orderId: true, order: { select: { location: true } } },
    take: BATCH_SIZE,
  });
  for (const { orderId, order } of proofs) {
    await changeOrder(systemScope(app, order.location), orderId, async (change, row) =>
      (await change.tx.proof.count({ where: { ...overdue, orderId } })) > 0
        ? markPhotoMissing(change, row)
        : row,
    );
  }
}

/** Goes by the day of the delivery, however late its photo came. */
export async function deleteOldPhotos({ db, now }: App): Promise<void> {
  const old = {
    photoState: 'stored',
    at: { lt: new Date(+now() - PHOTO_KEPT_DAYS * DAY_MS) },
  };
  const proofs = await db.proof.findMany({ where: old, take: BATCH_SIZE });
  for (const { orderId } of proofs) {
    await db.$transaction(async (tx) => {
      const where = { ...old, orderId };
      const { count } = await tx.proof.updateMany({ where, data: { photoState: 'deleted' } });
      if (count > 0) await tx.proofPhoto.deleteMany({ where: { orderId } });
    });
  }
}
