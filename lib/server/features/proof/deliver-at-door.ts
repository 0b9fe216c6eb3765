import type { DoorstepRecord, DoorstepReport, PhotoState } from '@/lib/api/proof';
import type { RiderReport } from '@/lib/api/rider-page';
import { maxTipFor, moneyAfterDoor } from '@/lib/domain/doorstep';
import type { Change } from '../../platform/context';
import type { Order } from '../../platform/db/client';
import { invalid, isRefusal, refuse, type Outcome, type Refusal } from '../../platform/refusal';
import { raiseNotice } from '../notices/notices';
import { saveOrder, staleStatus } from '../orders/change-order';
import { doorMoneyColumns } from '../orders/door-money';
import { applyMove } from '../orders/move-order';
import { moneyOf } from '../orders/order-view';
import { wasErased } from '../privacy/erase-order';
import { markPhotoMissing } from './missing-proof';

/** The reply to a delivery that was recorded without its tip. Null if the tip is believed. */
export function tipRefusal(row: Order, { step, tip = 0 }: RiderReport): Refusal | null {
  const max = maxTipFor(moneyOf(row));
  if (step !== 'delivered' || tip <= max) return null;
  const message = `Must be at most ${max} minor units`;
  const detail = `Order ${row.displayNumber} is delivered, but its tip was not recorded. ${message}.`;
  return refuse('tip_refused', detail, { errors: [{ path: 'tip', message }] });
}

async function firstPhotoState(
  change: Change,
  row: Order,
  { photoId }: DoorstepReport,
): Promise<PhotoState> {
  if (!photoId) return 'none';
  return (await wasErased(change, row)) ? 'deleted' : 'awaited';
}

async function recordDoorstep(
  change: Change,
  row: Order,
  report: RiderReport,
  note?: string | null,
): Promise<Order> {
  const { isLeftAtDoor = false, photoId, paidBy } = report;
  const isTipRefused = tipRefusal(row, report) !== null;
  if (isTipRefused) {
    const subject = change.actor.name;
    await raiseNotice(change, { kind: 'tip_refused', subject, orderNumber: row.displayNumber });
  }
  const photoState = await firstPhotoState(change, row, report);
  await change.tx.proof.create({
    data: { orderId: row.id, isLeftAtDoor, photoId, photoState, at: change.app.now() },
  });

  const { total, payment, amountPaid } = moneyOf(row);
  const before = { total, payment, amountPaid, tip: Number(row.tip) };
  const tip = isTipRefused ? 0 : (report.tip ?? 0);
  const after = moneyAfterDoor(before, tip, paidBy);
  const { method } = after.payment;
  const isPaidAnotherWay = method !== payment.method && method !== 'PREPAID';
  const doorstep: DoorstepRecord = { isLeftAtDoor, tip, paidBy: isPaidAnotherWay ? method : null };
  return saveOrder(change, row, doorMoneyColumns(after), {
    type: 'doorstep',
    doorstep,
    before,
    reason: note,
  });
}

/** Staff or a shop can mark an order as delivered while the rider's own word waits for signal. */
async function isAwaitingRider(
  change: Change,
  row: Order,
  { tip, paidBy }: RiderReport,
): Promise<boolean> {
  const changesSettledCash = row.cashSettledAt && (tip || paidBy);
  if (row.status !== 'DELIVERED' || changesSettledCash || row.erasedAt) return false;
  return (await change.tx.proof.count({ where: { orderId: row.id } })) === 0;
}

/** The money is saved before the move, so that whatever reacts to a delivery sees its tip. */
async function recordWithDelivery(change: Change, row: Order, report: RiderReport): Outcome<Order> {
  if (row.status === 'PICKED_UP')
    return deliver(change, await recordDoorstep(change, row, report), report);
  return (await isAwaitingRider(change, row, report))
    ? recordDoorstep(change, row, report, report.note)
    : staleStatus(change, row);
}

function deliver(change: Change, row: Order, { note }: RiderReport): Outcome<Order> {
  return applyMove(change, row, { from: 'PICKED_UP', to: 'DELIVERED', reason: note });
}

/** A rider's "Delivered", with whatever they added to it. */
export async function deliverAtDoor(
  change: Change,
  row: Order,
  report: RiderReport,
): Outcome<Order> {
  const { isLeftAtDoor, photoId, wasPhotoOptional, tip, paidBy } = report;
  if (!isLeftAtDoor && !photoId && !tip && !paidBy) return deliver(change, row, report);

  const lacksPhoto = isLeftAtDoor && !photoId && change.location.isDoorPhotoRequired;
  if (lacksPhoto && !wasPhotoOptional)
    return invalid('photoId', 'An order that is left at the door needs a photo here');
  const delivered = await recordWithDelivery(change, row, report);
  return lacksPhoto && !isRefusal(delivered) ? markPhotoMissing(change, delivered) : delivered;
}
