import type { LineInput, NewOrder } from '@/lib/api/order-input';
import type { OrderStatus } from '@/lib/domain/order-status';
import { foldText } from '@/lib/domain/search';
import type { Layout } from './headings';
import type { RowReader, Rows } from './row-reader';

export interface ReadOrder {
  order: NewOrder;
  /** How far it has got already, when, and if cancelled why. */
  arrival: { status?: OrderStatus; at?: string; reason?: string };
  /** Its id here, if the file is our own export. */
  ownId?: string;
  /** It is from an earlier day, and the file does not say what became of it. */
  isPast?: boolean;
}

export interface OrderLayout extends Layout {
  /** The rows of one order. */
  read: (rows: Rows, key: string) => ReadOrder;
}

export function lineOf(row: RowReader, currency?: string): LineInput {
  if (row.has('quantity')) row.required('quantity');
  return {
    name: row.required('item'),
    quantity: row.count('quantity') ?? 1,
    unitPrice: row.amount('unit_price', currency),
    sku: row.text('sku') || undefined,
  };
}

/** An order's own value may stand on one of its rows or on all of them, but two must not differ. */
export function sharedValue<T>(
  rows: Rows,
  field: string,
  read: (row: RowReader) => T | undefined,
): T | undefined {
  const keyOf = (value: T): string => foldText(JSON.stringify(value));
  let first: T | undefined;
  for (const row of rows) {
    const value = read(row);
    if (value === undefined) continue;
    first ??= value;
    if (value !== first && keyOf(value) !== keyOf(first))
      return row.complain('conflict', field) ?? first;
  }
  return first;
}

export function sharedText(rows: Rows, field: string): string | undefined {
  return sharedValue(rows, field, (row) => row.text(field) || undefined);
}
