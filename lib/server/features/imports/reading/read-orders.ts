import { MAX_ORDER_LINES } from '@/lib/api/limits';
import { newOrder } from '@/lib/api/order-input';
import { MAX_AMOUNT } from '@/lib/domain/money';
import { billOf } from './bill';
import { EXPORT_LAYOUT } from './export-layout';
import type { Entry } from './messages';
import type { OrderLayout, ReadOrder } from './order-layout';
import { PLAIN_LAYOUT } from './plain-layout';
import { checked, RowReader, type Rows } from './row-reader';
import { unpack, type PackedRow, type Reader, type Sheet } from './sheet';
import { SHOPIFY_LAYOUT } from './shopify-layout';
import { settleTotalColumn } from './total-column';

type Group = [PackedRow, ...PackedRow[]];

/** The rows of each order, wherever in the file they stand. A row of no order is a group of its own. */
function groupRows({ rows, mapping: { fields } }: Sheet): Group[] {
  const { order = -1, customer = -1, item = -1 } = fields;
  const groups: Group[] = [];
  const byKey = new Map<string, Group>();
  let previous = '';
  for (const row of rows) {
    const cells = unpack(row);
    // Under a merged cell, only the first row of an order has its name and customer.
    const key = cells[order] || (!cells[customer] && cells[item] ? previous : '');
    const group = byKey.get(key);
    if (group) group.push(row);
    else {
      const started: Group = [row];
      groups.push(started);
      if (key) byKey.set(key, started);
    }
    previous = key;
  }
  return groups;
}

function readOrder(sheet: Sheet<OrderLayout>, [first, ...others]: Group): ReadOrder | null {
  const head = new RowReader(sheet, first);
  const key = head.required('order') && head.code('order');
  if (!key) return null;
  if (others.length >= MAX_ORDER_LINES) {
    return (
      head.complain('invalid', '', `items: An order has at most ${MAX_ORDER_LINES} lines`) ?? null
    );
  }
  const rows: Rows = [head, ...others.map((row) => new RowReader(sheet, row))];
  const read = sheet.layout.read(rows, key);
  const order = checked(newOrder, read.order, rows);
  if (order && billOf(order) > MAX_AMOUNT) {
    return (
      head.complain('invalid', '', `items: The total must be at most ${MAX_AMOUNT} minor units`) ??
      null
    );
  }
  return order && { ...read, order };
}

function* entriesOf(
  sheet: Sheet<OrderLayout>,
  groups: Group[],
): Generator<Entry<ReadOrder | null>> {
  const sendersIds = new Set<string>();
  for (const group of groups) {
    const value = readOrder(sheet, group);
    if (value?.ownId) {
      // Two senders may have used one id. Here both orders come from the same sender.
      const id = `${value.order.source} ${value.order.externalId}`;
      if (sendersIds.has(id)) value.order.externalId = value.ownId;
      sendersIds.add(id);
    }
    yield { value, row: group[0].number, rowCount: group.length };
  }
}

export const ORDER_READER: Reader<OrderLayout, ReadOrder> = {
  layouts: [PLAIN_LAYOUT, SHOPIFY_LAYOUT, EXPORT_LAYOUT],
  read(sheet) {
    const groups = groupRows(sheet);
    return settleTotalColumn(sheet, groups) ?? entriesOf(sheet, groups);
  },
};
