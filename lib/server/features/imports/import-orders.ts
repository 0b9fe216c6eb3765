import type { ImportOptions, OrderImport } from '@/lib/api/imports';
import { newOrder } from '@/lib/api/order-input';
import { totalOf } from '@/lib/domain/order-total';
import { foldText } from '@/lib/domain/search';
import type { Scope } from '../../platform/context';
import type { Location } from '../../platform/db/client';
import { isRefusal, type Outcome } from '../../platform/refusal';
import { insertOrder } from '../orders/create-order';
import { findKnownOrder } from '../orders/known-orders';
import { applyMove } from '../orders/move-order';
import { linesFrom } from '../orders/order-lines';
import { ORDER_LAYOUTS, type OrderLayout, type ReadOrder } from './order-layouts';
import { RowReader } from './row-reader';
import { checked, MAX_LISTED, storeEntries, type Entry, type OnProgress } from './run-import';
import { inTurns, openSheet, type Sheet } from './sheet';

const FOOTER = /^(?:(?:sub ?|grand |gran )?total(?:es|s)?|suma?)$/;

/** Under a merged cell, only the first row of an order has its name and customer. */
function isContinuation(row: RowReader): boolean {
  const item = row.text('item');
  return !row.text('order') && !row.text('customer') && item !== '' && !FOOTER.test(foldText(item));
}

async function readOrders(sheet: Sheet<OrderLayout>): Promise<Entry<ReadOrder>[]> {
  const groups = new Map<string, [RowReader, ...RowReader[]]>();
  let previous = '';
  for await (const cells of inTurns(sheet.rows)) {
    const row = new RowReader(sheet, cells);
    const key = previous && isContinuation(row) ? previous : row.required('order');
    if (key && !groups.get(key)?.push(row)) groups.set(key, [row]);
    previous = key;
  }

  const entries: Entry<ReadOrder>[] = [];
  for await (const [key, rows] of inTurns(groups)) {
    const read = sheet.layout.read(rows, key);
    const order = checked(newOrder, read.order, rows);
    if (order) entries.push({ value: { ...read, order }, row: rows[0] });
  }
  return entries;
}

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
    total:
      order.total ?? totalOf({ items: linesFrom(order.items, []), charges: order.charges ?? [] }),
  };
}

export async function importOrders(
  scope: Scope,
  bytes: Buffer,
  options: ImportOptions,
  onProgress?: OnProgress,
): Outcome<OrderImport> {
  const sheet = await openSheet(bytes, ORDER_LAYOUTS, scope.location, options);
  if (isRefusal(sheet)) return sheet;
  const entries = await readOrders(sheet);
  const summary = await storeEntries(
    scope,
    {
      sheet,
      entries,
      isKnown: async (change, { order }) => (await findKnownOrder(change, order)) !== null,
      async insert(change, { order, arrival }) {
        const row = await insertOrder(change, order, { ...arrival, isPast: true });
        const isToConfirm = options.confirm && !isRefusal(row) && row.status === 'RECEIVED';
        return isToConfirm ? applyMove(change, row, { from: 'RECEIVED', to: 'CONFIRMED' }) : row;
      },
    },
    options,
    onProgress,
  );
  return isRefusal(summary)
    ? summary
    : {
        ...summary,
        orders: entries.slice(0, MAX_LISTED).map(({ value }) => previewOf(value, scope.location)),
      };
}
