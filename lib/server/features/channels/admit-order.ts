import type { NewOrder } from '@/lib/api/order-input';
import { DAY_MS, HOUR_MS } from '@/lib/domain/time';
import type { Change } from '../../platform/context';
import type { Channel, Order } from '../../platform/db/client';
import { isRefusal, type Outcome } from '../../platform/refusal';
import { insertOrder } from '../orders/create-order';
import { applyMove } from '../orders/move-order';
import type { Report } from './adapter';
import type { Standing } from './ledger';

/** A slot that began this long ago may still be running. */
const SLOT_MS = 2 * HOUR_MS;

/** Whether an order was placed, and paid, over a day before `atMs`, with no slot still to come. */
export function isOldAt(atMs: number, { order, paidAt }: Report): boolean {
  const isBefore = (ms: number, time?: string | null): boolean => !time || Date.parse(time) < ms;
  return (
    !!order?.placedAt &&
    isBefore(atMs - DAY_MS, order.placedAt) &&
    isBefore(atMs - DAY_MS, paidAt) &&
    isBefore(atMs - SLOT_MS, order.promisedAt)
  );
}

/** Puts a channel's order on the board, or in the history if it is finished already. */
export async function admitOrder(
  change: Change,
  channel: Channel,
  report: Report & { order: NewOrder },
  { status, reason }: Standing,
): Outcome<Order | null> {
  if (status === 'held') return null;
  const { order, externalId, modifiedAt } = report;
  const isOld = isOldAt(+change.now, report);
  const row = await insertOrder(
    change,
    { ...order, source: channel.source, externalId, partnerName: channel.name },
    { channelId: channel.id, status, reason, at: modifiedAt, isPast: isOld },
  );
  // A person must decide whether such an order is for now.
  const isTimeUnclear = isOld || order.unusedDate;
  if (isRefusal(row) || row.status !== 'RECEIVED' || !channel.isAutoConfirm || isTimeUnclear)
    return row;
  return applyMove(change, row, { from: 'RECEIVED', to: 'CONFIRMED' });
}
