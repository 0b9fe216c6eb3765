import type { Change } from '../../platform/context';
import type { Order } from '../../platform/db/client';
import { raiseNotice, withdrawNotices } from '../notices/notices';
import { saveOrder } from '../orders/change-order';

type Delivery = Pick<Order, 'riderName' | 'displayNumber'>;

function noticeOf({ riderName, displayNumber }: Delivery) {
  return { kind: 'proof_missing', subject: riderName ?? '', orderNumber: displayNumber } as const;
}

/** The delivery stands, and staff are told that it has no photo. */
export async function markPhotoMissing(change: Change, row: Order): Promise<Order> {
  await change.tx.proof.updateMany({ where: { orderId: row.id }, data: { photoState: 'missing' } });
  await raiseNotice(change, noticeOf(row));
  return saveOrder(change, row, {}, { type: 'photo_missing' });
}

export function withdrawMissingNotice(change: Change, delivery: Delivery): Promise<void> {
  return withdrawNotices(change, noticeOf(delivery));
}
