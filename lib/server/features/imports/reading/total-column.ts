import type { Refusal } from '../../../platform/refusal';
import { readAmount, readCount } from './amounts';
import { chosenFields, headingKey } from './headings';
import { LINE_TOTAL_HEADINGS } from './plain-fields';
import { askToMap } from './settle-doubts';
import { unpack, type PackedRow, type Sheet } from './sheet';

/** What one order of several rows shows its column of totals to be. */
function evidenceIn(sheet: Sheet, rows: PackedRow[]): 'line' | 'order' | 'ambiguous' | null {
  const { fields } = sheet.mapping;
  const lines = rows.map(unpack).map((cells) => {
    const text = (field: string): string => cells[fields[field] ?? -1] ?? '';
    const amount = (field: string): number | null =>
      readAmount(text(field), sheet.location.currency, sheet.decimal);
    const price = amount('unit_price');
    return {
      total: amount('line_total'),
      cost: price && price * (readCount(text('quantity')) ?? 1),
    };
  });
  const given = lines.filter(({ total }) => total !== null);
  if (given.length === 0) return null;
  if (new Set(given.map(({ total }) => total)).size > 1) return 'line';
  if (given.every(({ total, cost }) => total === cost)) return 'line';
  return given.length === 1 || given.some(({ cost }) => cost !== null) ? 'order' : 'ambiguous';
}

/** A column called "Total" may be each line's or the whole order's. Maps it as the rows show, or asks. */
export function settleTotalColumn(
  sheet: Sheet,
  orders: Iterable<PackedRow[]>,
): Refusal | undefined {
  const { headings, fields } = sheet.mapping;
  const column = fields.line_total ?? -1;
  const chosen = chosenFields(sheet.options.map);
  if (column < 0 || 'line_total' in chosen || 'order_total' in chosen) return;
  const heading = headings[column] ?? '';
  const ask = (other: string, doubt: string): Refusal =>
    askToMap(sheet, `"${heading}" could be each line's total or ${doubt}.`, [
      { field: 'line_total', column },
      { field: other, column },
    ]);
  if (headingKey(heading) === 'amount' && fields.quantity === -1)
    return ask('quantity', 'its quantity');
  if (
    fields.order_total !== -1 ||
    LINE_TOTAL_HEADINGS.map(headingKey).includes(headingKey(heading))
  )
    return;

  const shown = new Set<ReturnType<typeof evidenceIn>>();
  for (const rows of orders) {
    if (rows.length > 1 && shown.add(evidenceIn(sheet, rows)).has('line')) return;
  }
  if (shown.has('order')) Object.assign(fields, { line_total: -1, order_total: column });
  else if (shown.has('ambiguous')) return ask('order_total', "the whole order's");
}
