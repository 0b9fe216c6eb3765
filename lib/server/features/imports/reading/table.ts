/** How far down headings are looked for, in rows that have anything in them. */
export const OPENING_ROWS = 50;
/** No column further right than this can be read as a field. */
export const MAX_COLUMNS = 500;

export interface RawRow {
  /** As a spreadsheet numbers it. */
  number: number;
  /** May have holes, so that a far cell costs no more than a near one. */
  cells: (string | undefined)[];
}

export type OnRead = (doneBytes: number, totalBytes: number) => void;

/** One way to see a file: a sheet of a workbook, or a CSV file split at one of the separators. */
export interface Table {
  sheet?: string;
  opening: RawRow[];
  rows: (onRead: OnRead) => AsyncIterable<RawRow>;
}

const NEEDS_TIDYING = /[^ -~]|^[ '=]| $/;
const DOS_END_OF_FILE = '\x1a';

export function tidy(cell = ''): string {
  if (!NEEDS_TIDYING.test(cell)) return cell;
  return (
    cell
      .replace(/[\0\p{Surrogate}\u200b\ufeff]/gu, '')
      .replaceAll(DOS_END_OF_FILE, '')
      .replace(/\r\n?/g, '\n')
      .replace(/\u00a0/g, ' ')
      .normalize('NFC')
      .trim()
      .replace(/^="(.*)"$/, '$1')
      // This apostrophe only tells a spreadsheet that a formula or a code is text. That of '80s stays.
      .replace(/^'(?=[=+@＝＋－＠-]|\d\P{Ll}*$)/u, '')
  );
}

export function cellsOf({ cells }: RawRow, width = MAX_COLUMNS): string[] {
  return Array.from(cells.slice(0, width), (cell) => tidy(cell));
}

/** The cells from a column onwards that have anything in them. */
export function cellsFrom({ cells }: RawRow, start: number): { column: number; text: string }[] {
  if (cells.length <= start) return [];
  return Object.entries(cells)
    .filter(([column]) => Number(column) >= start)
    .map(([column, cell]) => ({ column: Number(column), text: tidy(cell) }))
    .filter(({ text }) => text);
}
