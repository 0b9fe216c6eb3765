import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ColumnMapping, ImportOptions, RowProblem } from '@/lib/api/imports';
import { foldText } from '@/lib/domain/search';
import type { Location } from '../../platform/db/client';
import { isRefusal, refuse, type Outcome, type Refusal } from '../../platform/refusal';
import { decimalMarkIn, type DecimalMark } from './amounts';
import { dateOrderIn, type DateOrder } from '@/lib/domain/written-dates';
import { readTable, type Table } from './read-table';

const HEADING_SEARCH_ROWS = 50;
const DOS_END_OF_FILE = '\x1a';
const ROWS_PER_TURN = 500;

/** A kind of file: for each field, the headings that it goes by. */
export interface Layout {
  fields: Record<string, { headings: string[]; isRequired?: true; holds?: 'amount' | 'time' }>;
}

export interface Sheet<L extends Layout = Layout> {
  layout: L;
  mapping: ColumnMapping;
  /** The rows below the headings that have anything in them. */
  rows: { number: number; cells: string[] }[];
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  location: Location;
  problems: RowProblem[];
}

/** Lets other requests in now and then. */
export async function* inTurns<T>(items: Iterable<T>): AsyncGenerator<T> {
  let count = 0;
  for (const item of items) {
    if (++count % ROWS_PER_TURN === 0) await nextTurn();
    yield item;
  }
}

function tidy(cell: string): string {
  return cell
    .replace(/[\0\p{Surrogate}\u200b\ufeff]/gu, '')
    .replaceAll(DOS_END_OF_FILE, '')
    .replace(/\r\n?/g, '\n')
    .replace(/\u00a0/g, ' ')
    .normalize('NFC')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[\d=+@-])/, '');
}

function fieldsIn(row: string[], { fields }: Layout): Record<string, number> {
  const keyOf = (heading: string): string =>
    foldText(heading.replace(/\(.*\)/, '')).replaceAll(' ', '');
  const keys = row.slice(0, 500).map(keyOf);
  const columnOf = (headings: string[]): number =>
    headings.map((heading) => keys.indexOf(keyOf(heading))).find((index) => index >= 0) ?? -1;
  return Object.fromEntries(
    Object.entries(fields).map(([field, { headings }]) => [field, columnOf(headings)]),
  );
}

/** The row that looks most like headings, which a title or blank rows may lie above. */
function findHeadings<L extends Layout>(
  table: Table,
  layouts: L[],
): { index: number; layout: L; score: number } | undefined {
  const candidates = table.slice(0, HEADING_SEARCH_ROWS).flatMap((row, index) =>
    layouts.map((layout) => {
      const known = Object.values(fieldsIn(row, layout)).filter((column) => column >= 0).length;
      return { index, layout, score: known * 1000 + row.filter((cell) => cell.trim()).length };
    }),
  );
  return candidates.sort((a, b) => b.score - a.score)[0];
}

/** What the whole file shows. If it does not, or contradicts itself, the sender must say. */
async function inferred<T>(
  sheet: Sheet,
  kind: 'amount' | 'time',
  evidenceIn: (text: string) => T | 'ambiguous' | null,
): Promise<T | { example: string } | undefined> {
  const columns = Object.entries(sheet.layout.fields).flatMap(([field, { holds }]) =>
    holds === kind ? (sheet.mapping.fields[field] ?? []) : [],
  );
  const shown = new Set<T>();
  let example: string | undefined;
  for await (const { number, cells } of inTurns(sheet.rows)) {
    for (const text of columns.flatMap((column) => cells[column] || [])) {
      const evidence = evidenceIn(text);
      if (evidence === 'ambiguous') example ??= `"${text}" in row ${number}`;
      else if (evidence) shown.add(evidence);
    }
  }
  return shown.size !== 1 && example ? { example } : [...shown][0];
}

function ambiguous(path: 'dateOrder' | 'decimal', example: string, choices: string): Refusal {
  const message = `${example} can be read in two ways. Send ${choices}.`;
  return refuse('ambiguous_file', message, { errors: [{ path, message }] });
}

export async function openSheet<L extends Layout>(
  bytes: Buffer,
  layouts: L[],
  location: Location,
  options: ImportOptions,
): Outcome<Sheet<L>> {
  const table = await readTable(bytes, (opening) => findHeadings(opening, layouts)?.score ?? 0);
  if (isRefusal(table)) return table;
  const found = findHeadings(table, layouts);
  if (!found?.score) return refuse('unreadable_file', 'The file is empty.');

  const { layout, index } = found;
  const headings = (table[index] ?? []).map(tidy);
  const chosen = (options.map?.split(',') ?? [])
    .map((pair) => pair.split(':'))
    .filter(([field = '']) => Object.hasOwn(layout.fields, field));
  const fields = {
    ...fieldsIn(headings, layout),
    ...Object.fromEntries(
      chosen.map(([field, column]) => [
        field,
        Number(column) < headings.length ? Number(column) : -1,
      ]),
    ),
  };
  const mapping = { headings, fields };
  const missing = Object.keys(fields).filter(
    (field) => layout.fields[field]?.isRequired && fields[field] < 0,
  );
  if (missing.length > 0)
    return refuse('missing_columns', `No column was found for: ${missing.join(', ')}.`, {
      mapping,
    });

  const sheet: Sheet<L> = { layout, mapping, rows: [], location, problems: [] };
  for await (const [position, row] of inTurns(table.entries())) {
    const cells = row.map(tidy);
    const isHeadings = cells.every((cell, column) => cell === (headings[column] ?? ''));
    if (position > index && cells.some(Boolean) && !isHeadings)
      sheet.rows.push({ number: position + 1, cells });
  }

  const dateOrder = options.dateOrder ?? (await inferred(sheet, 'time', dateOrderIn));
  if (typeof dateOrder === 'object')
    return ambiguous('dateOrder', dateOrder.example, 'dateOrder=dmy or dateOrder=mdy');
  const decimal =
    options.decimal ??
    (await inferred(sheet, 'amount', (text) => decimalMarkIn(text, location.currency)));
  if (typeof decimal === 'object')
    return ambiguous('decimal', decimal.example, 'decimal=dot or decimal=comma');
  return { ...sheet, dateOrder, decimal };
}
