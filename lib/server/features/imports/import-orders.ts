import type { ImportOptions, OrderImport } from '@/lib/api/imports';
import type { Scope } from '../../platform/context';
import type { Location } from '../../platform/db/client';
import { isRefusal, type Outcome } from '../../platform/refusal';
import { LONE_COST } from './batches';
import { judgeOrders } from './judge-orders';
import { billOf } from './reading/bill';
import type { ReadOrder } from './reading/order-layout';
import { MAX_LISTED } from './reading/row-account';
import { runImport, type Plan, type Watcher } from './run-import';
import { withoutDistinction } from './same-content';
import { isForHistory, storeOrders } from './store-orders';

/** So many lines take as long to store as the rest of an order. */
const LINES_PER_COST = 20;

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
    costOf: (read) =>
      (isForHistory(read) ? 1 : LONE_COST) + Math.floor(read.order.items.length / LINES_PER_COST),
    keyOf: ({ order }) => withoutDistinction(order.externalId ?? ''),
    store: (change, batch) => storeOrders(change, batch, options.confirm),
    onAccepted(read, isNew) {
      if (isNew && read.isPast) past++;
      if (orders.length < MAX_LISTED) orders.push(previewOf(read, scope.location));
    },
  };
  const summary = await runImport(scope, { bytes, options }, plan, watcher);
  return isRefusal(summary) ? summary : { ...summary, orders, past };
}
