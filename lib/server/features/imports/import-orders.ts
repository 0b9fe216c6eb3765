import type { ImportOptions, OrderImport } from '@/lib/api/imports';
import type { Change, Scope } from '../../platform/context';
import type { Location } from '../../platform/db/client';
import { isRefusal, type Outcome } from '../../platform/refusal';
import { insertOrder } from '../orders/create-order';
import { applyMove } from '../orders/move-order';
import { judgeOrders } from './judge-orders';
import { billOf } from './reading/bill';
import type { ReadOrder } from './reading/order-layout';
import { MAX_LISTED } from './reading/row-account';
import { runImport, type Plan, type Watcher } from './run-import';

function previewOf(
  { order, arrival }: ReadOrder,
  location: Location,
): OrderImport['orders'][number] {
  return {
    ...order,
    externalId: order.externalId ?? '',
    customer: order.customer ?? {},
    status: arrival.status ?? 'RECEIVED',
    currency: order.currency ?? location.currency,
    total: order.total ?? billOf(order),
  };
}

async function insert(
  change: Change,
  { order, arrival }: ReadOrder,
  confirm: boolean,
): Outcome<unknown> {
  // An order that arrived confirmed would go to the cooks at once, even if it is for next week.
  const isConfirmed = arrival.status === 'CONFIRMED';
  const status = isConfirmed ? 'RECEIVED' : arrival.status;
  const row = await insertOrder(change, order, {
    ...arrival,
    status,
    isPast: true,
    isImported: true,
  });
  const isToConfirm = (confirm || isConfirmed) && !isRefusal(row) && row.status === 'RECEIVED';
  return isToConfirm ? applyMove(change, row, { from: 'RECEIVED', to: 'CONFIRMED' }) : row;
}

export async function importOrders(
  scope: Scope,
  bytes: Buffer,
  options: ImportOptions,
  watcher?: Watcher,
): Outcome<OrderImport> {
  const orders: OrderImport['orders'] = [];
  let past = 0;
  const plan: Plan<ReadOrder> = {
    kind: 'orders',
    judge: (db, entries) => judgeOrders(db, scope.location.id, entries, options),
    insert: (change, read) => insert(change, read, options.confirm),
    onAccepted(read, isNew) {
      if (isNew && read.isPast) past++;
      if (orders.length < MAX_LISTED) orders.push(previewOf(read, scope.location));
    },
  };
  const summary = await runImport(scope, { bytes, options }, plan, watcher);
  return isRefusal(summary) ? summary : { ...summary, orders, past };
}
