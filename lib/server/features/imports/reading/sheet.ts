import type { CodePage } from '@/lib/api/imports';
import { columnLetters } from '@/lib/domain/column-letters';
import type { DateOrder } from '@/lib/domain/written-dates';
import type { Refusal } from '../../../platform/refusal';
import type { DecimalMark } from './amounts';
import type { Head, Layout } from './headings';
import type { Entry, FileSummary, Job } from './messages';
import type { RowAccount } from './row-account';

/** No tidied cell has this in it. */
const SEPARATOR = '\0';

/** A row of data. Its cells are one string, which takes a fraction of the memory of a list. */
export interface PackedRow {
  number: number;
  packed: string;
}

export function pack(number: number, cells: string[]): PackedRow {
  return { number, packed: cells.join(SEPARATOR) };
}

export function unpack({ packed }: PackedRow): string[] {
  return packed.split(SEPARATOR);
}

/** A file that has been read through once. */
export interface Sheet<L extends Layout = Layout> extends Head<L>, Omit<Job, 'kind'> {
  rows: PackedRow[];
  account: RowAccount;
  /** The columns that have anything in them. */
  filledColumns: Set<number>;
  ignoredSheets: string[];
  encoding?: CodePage;
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
}

/** Turns a sheet's rows into entries. Each row is in exactly one, whose value is null after a problem. */
export interface Reader<L extends Layout, T> {
  layouts: L[];
  read: (sheet: Sheet<L>) => Iterable<Entry<T | null>> | Refusal;
}

export function summaryOf(sheet: Sheet): FileSummary {
  const { mapping, filledColumns, ignoredSheets, encoding } = sheet;
  const used = Object.values(mapping.fields);
  const ignoredColumns = [...filledColumns]
    .filter((column) => !used.includes(column))
    .sort((a, b) => a - b)
    .map((column) => mapping.headings[column] || columnLetters(column));
  return {
    ...sheet.account.close(),
    mapping,
    ignoredColumns,
    sheet: sheet.table.sheet,
    ignoredSheets,
    encoding,
  };
}
