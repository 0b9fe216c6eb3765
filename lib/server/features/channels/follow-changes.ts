import type { NoticeDto } from '@/lib/api/notices';
import type { OrderChanges } from '@/lib/api/order-input';
import { isFinished } from '@/lib/domain/order-status';
import { DAY_MS } from '@/lib/domain/time';
import type { Change } from '../../platform/context';
import type { LedgerEntry, Order } from '../../platform/db/client';
import { isRefusal, type Outcome } from '../../platform/refusal';
import { renewNotice } from '../notices/notices';
import { saveOrder } from '../orders/change-order';
import { applyEdit } from '../orders/edit-order';
import { jumpAhead } from '../orders/jump-ahead';
import { NO_DOUBT_OF_TIME } from '../orders/order-content';
import { usualPromise } from '../orders/order-timing';
import { applyUndo } from '../orders/undo-move';
import type { Report } from './adapter';
import { isOldAt } from './admit-order';
import type { Standing } from './ledger';
import { toOrderDto } from '../orders/order-view';

// What a channel's later messages do to an order that is here already.

const PAYMENT_FIELDS = ['payment', 'amountPaid', 'paymentLabel'];
const DOUBTS_OF_TIME = Object.keys(NO_DOUBT_OF_TIME);

async function tellStaff(change: Change, row: Order, kind: NoticeDto['kind']): Promise<Order> {
  await renewNotice(change, { kind, subject: change.actor.name, orderNumber: row.displayNumber });
  return row;
}

/** Takes back the channel's own cancellation. One that staff made, or an old one, is left to them. */
export async function followReopening(
  change: Change,
  row: Order,
  entry: LedgerEntry,
  report: Report,
): Outcome<Order> {
  if (!isFinished(row.status)) return row;
  const wasTheirs = row.status === 'CANCELLED' && row.cancelReason === entry.reason;
  if (
    !wasTheirs ||
    row.erasedAt ||
    (isOldAt(+change.now, report) && +change.now - Number(row.finishedAt) > DAY_MS)
  ) {
    return tellStaff(change, row, 'reopened_in_shop');
  }
  const reopened = await applyUndo(change, row, { from: 'CANCELLED' });
  if (isRefusal(reopened) || reopened.status === 'RECEIVED') return reopened;
  return saveOrder(change, reopened, { alert: 'EDITED', alertNote: null }, null);
}

async function isTimeOurs({ tx, actor }: Change, { id }: Order): Promise<boolean> {
  const where = { orderId: id, fields: { contains: 'promisedAt' }, actor: { not: actor.name } };
  return (await tx.historyEntry.count({ where })) > 0;
}

/** `isReread` says that the message is not new, and only the way of reading it is. */
export async function followEdit(
  change: Change,
  row: Order,
  all: OrderChanges,
  { status, isReread }: Standing & { isReread: boolean },
): Outcome<Order> {
  const isOver = isFinished(row.status) || status === 'DELIVERED';
  // A shop records a payment at the door once it has been made, which is no news to us.
  const isPaidAnotherWay =
    !!row.paymentLabel && (all.paymentLabel ?? row.paymentLabel) !== row.paymentLabel;
  const keepsTime = isReread && (await isTimeOurs(change, row));
  const ignored = [
    ...(isOver && !isPaidAnotherWay ? PAYMENT_FIELDS : []),
    ...(isOver || keepsTime ? DOUBTS_OF_TIME : []),
    ...(keepsTime ? ['promisedAt'] : []),
  ];
  const changes: OrderChanges = Object.fromEntries(
    Object.entries(all).filter(([field]) => !ignored.includes(field)),
  );
  if (status === 'CANCELLED' || Object.keys(changes).length === 0) return row;
  if (isFinished(row.status)) return tellStaff(change, row, 'changed_too_late');
  // A slot that was taken off again leaves an order for as soon as possible.
  if ('promisedAt' in changes)
    changes.promisedAt ??= await usualPromise(change, change.now, toOrderDto(row));
  return applyEdit(change, row, changes);
}

/** For a status that differs from the one that the channel last reported. */
export async function followStatus(
  change: Change,
  row: Order,
  { status, reason }: Standing,
  { trash }: Report,
): Promise<Order> {
  if (row.status === 'DELIVERED' && (status === 'held' || status === 'CANCELLED')) {
    const isHousekeeping = trash === 'in' && +change.now - Number(row.finishedAt) > DAY_MS;
    return isHousekeeping ? row : tellStaff(change, row, 'cancelled_too_late');
  }
  if (isFinished(row.status)) return row;
  if (status === 'held') {
    return saveOrder(change, row, { alert: 'UNPAID', alertNote: null }, { type: 'unpaid', reason });
  }
  const isPaidAfterAll = status === 'RECEIVED' && row.alert === 'UNPAID';
  if (isPaidAfterAll) return saveOrder(change, row, { alert: 'EDITED', alertNote: null }, null);
  return jumpAhead(change, row, status, { reason });
}
