import type { NoticeDto } from '@/lib/api/notices';
import type { RiderReport } from '@/lib/api/rider-page';
import type { Change } from '../../platform/context';
import type { Order } from '../../platform/db/client';
import { renewNotice } from '../notices/notices';
import { moneyOf } from '../orders/order-view';

function disagreementOf(row: Order, { step, shown }: RiderReport): NoticeDto['kind'] | null {
  if (step === 'undelivered') return row.status === 'DELIVERED' ? 'rider_did_not_deliver' : null;
  if (step !== 'delivered') return null;
  if (row.status === 'CANCELLED') return 'rider_delivered';
  if (!shown || row.status !== 'PICKED_UP') return null;
  const { amountDue, payment } = moneyOf(row);
  const isSame =
    amountDue === shown.amountDue && (amountDue === 0 || payment.method === shown.method);
  return isSame ? null : 'rider_saw_other_payment';
}

/**
 * A tap can wait for signal while staff finish or edit its order. Where the two disagree, the cash
 * in the rider's pocket is not what the board believes, and only a person can find out which is right.
 */
export async function noticeDisagreement(
  change: Change,
  row: Order,
  report: RiderReport,
): Promise<void> {
  const kind = disagreementOf(row, report);
  if (!kind) return;
  await renewNotice(change, { kind, subject: change.actor.name, orderNumber: row.displayNumber });
}
