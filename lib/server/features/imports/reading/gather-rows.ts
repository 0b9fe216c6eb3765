import type { SkippedRows } from '@/lib/api/imports';
import { MAX_IMPORT_BYTES, MAX_IMPORT_ROWS } from '@/lib/api/limits';
import { columnLetters } from '@/lib/domain/column-letters';
import { foldText } from '@/lib/domain/search';
import type { Refusal } from '../../../platform/refusal';
import { isAmount } from './amounts';
import { overLimit } from './messages';
import { pack, type Sheet } from './sheet';
import { cellsFrom, cellsOf, type RawRow } from './table';

const TOTAL =
  /^(?:(?:sub ?|grand |gran |order |menu |daily |weekly |monthly )?total(?:es|s)?|suma?)(?: (?:general|amount|price|items|sales|due|pedido|a pagar|ventas|eur|usd|gbp))?$/;
const TAX = /^(?:base imponible|iva|igic|vat|(?:sales )?tax)(?:[ \d]*)$/;
const MENTIONS_TOTAL = /total|\bsuma?\b/i;
const DITTO = /^(?:["“”〃]{1,2}|''|[ií]dem|ditto)$/i;

/** "Total" stands where the dish would, or starts a row that has no dish. */
function isTotalRow(cells: string[], { layout, mapping: { fields } }: Sheet): boolean {
  const item = cells[fields.item ?? -1] ?? '';
  if (layout.isExport && item && cells[fields.order ?? fields.record ?? -1]) return false;
  // A row with no order of its own may well say "Total December", which no dish is called.
  const isLoose = 'order' in layout.fields && !cells[fields.order ?? -1];
  if (isLoose && (/^total\b/i.test(item) || TAX.test(foldText(item)))) return true;
  if (MENTIONS_TOTAL.test(item)) return TOTAL.test(foldText(item.replace(/\(.*\)/, '')));
  const label = !item || isAmount(item) ? cells.find((cell) => cell && !isAmount(cell)) : undefined;
  return (
    MENTIONS_TOTAL.test(label ?? '') &&
    (!cells[fields.order ?? -1] || label === cells[fields.order ?? -1])
  );
}

function reasonToSkip(
  number: number,
  cells: string[],
  sheet: Sheet,
): SkippedRows['reason'] | undefined {
  const { headings, fields, isGuessed } = sheet.mapping;
  if (number < sheet.row) return 'title';
  const isInTable = (cell: string, column: number): boolean =>
    cell !== '' && (isGuessed || headings[column] !== '' || Object.values(fields).includes(column));
  if (!cells.some(isInTable)) return 'outside';
  if (headings.every((heading, column) => heading === (cells[column] ?? ''))) return 'headings';
  return isTotalRow(cells, sheet) ? 'total' : undefined;
}

/** Keeps a table's rows of data, with any ditto marks filled in, and accounts for the others. */
export async function gatherRows(
  sheet: Sheet,
  rows: AsyncIterable<RawRow>,
): Promise<Refusal | undefined> {
  const { account, filledColumns, mapping } = sheet;
  const width = mapping.headings.length;
  const canOverflow = sheet.table.sheet === undefined;
  let textLength = 0;
  let above: string[] = [];
  for await (const row of rows) {
    const { number } = row;
    if (number > MAX_IMPORT_ROWS) {
      return overLimit(
        'rows',
        `A file must have at most ${MAX_IMPORT_ROWS.toLocaleString('en')} rows. Split it up.`,
      );
    }
    const beyond = cellsFrom(row, width);
    const cells = cellsOf(row, width).map((cell, column) =>
      !sheet.layout.isExport && DITTO.test(cell) ? (above[column] ?? cell) : cell,
    );
    // A small workbook can show one long text in a great many cells.
    for (const cell of cells) textLength += cell.length;
    if (textLength > MAX_IMPORT_BYTES) {
      return overLimit(
        'unpacked',
        `A sheet must hold at most ${MAX_IMPORT_BYTES / 1024 ** 2} MB of text. Split it up.`,
      );
    }
    const first = cells.findIndex(Boolean);
    if (first < 0 && !beyond[0]) continue;

    account.reach(number);
    const reason = reasonToSkip(number, cells, sheet);
    if (reason !== 'title') {
      cells.forEach((cell, column) => cell && filledColumns.add(column));
      if (!canOverflow) for (const { column } of beyond) filledColumns.add(column);
    }
    if (reason) {
      const column = first < 0 ? (beyond[0]?.column ?? 0) : first;
      const cell = reason === 'outside' ? columnLetters(column) + number : undefined;
      account.skip({ row: number, lastRow: number, reason, cell });
    } else {
      above = cells;
      // The first cell too many is kept, for the row's problem to quote.
      sheet.rows.push(pack(number, canOverflow && beyond[0] ? [...cells, beyond[0].text] : cells));
    }
  }
}
