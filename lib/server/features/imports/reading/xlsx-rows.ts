import type { OnRead, RawRow } from './table';
import type { Attributes, XlsxArchive } from './xlsx-archive';
import { plainNumber, type NumberWriter } from './xlsx-numbers';

/** What a workbook's cells refer to. */
export interface Workbook {
  archive: XlsxArchive;
  strings: string[];
  writers: NumberWriter[];
}

/** Stands for a formula that was saved without its result, or a text that the file lacks. */
const NO_VALUE = '#VALUE!';

/** Gathers the text of a cell or a shared string, without the reading aids over Japanese words. */
class CellText {
  private gathered: string | undefined;
  private isInValue = false;
  private isInReadingAid = false;

  open(name: string): void {
    if (name === 'rPh') this.isInReadingAid = true;
    this.isInValue = (name === 'v' || name === 't') && !this.isInReadingAid;
  }

  add(text: string): void {
    if (this.isInValue) this.gathered = (this.gathered ?? '') + text;
  }

  close(name: string): void {
    if (name === 'rPh') this.isInReadingAid = false;
    this.isInValue = false;
  }

  take(): string {
    const text = this.gathered ?? '';
    this.gathered = undefined;
    return text.replace(/_x([\dA-F]{4})_/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  }
}

export async function readSharedStrings(archive: XlsxArchive, path: string): Promise<string[]> {
  const strings: string[] = [];
  const text = new CellText();
  await archive.read(path, {
    open: (name) => text.open(name),
    text: (piece) => text.add(piece),
    close: (name) => (name === 'si' ? strings.push(text.take()) : text.close(name)),
  });
  return strings;
}

function valueOf(
  { strings, writers }: Workbook,
  { t: type = 'n', s: style = '0' }: Attributes,
  stored: string,
): string {
  if (stored === '') return '';
  if (type === 's') return strings[Number(stored)] ?? NO_VALUE;
  if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
  // A spreadsheet's times have no zone, whatever its writer puts after them.
  if (type === 'd') return stored.replace(/Z$/, '').replace(/T00:00:00(?:\.0+)?$/, '');
  const isNumber = type === 'n' && Number.isFinite(Number(stored));
  // An id of more digits than a number can hold stays as it is.
  return isNumber && !/^\d{16,}$/.test(stored)
    ? (writers[Number(style)] ?? plainNumber)(Number(stored))
    : stored;
}

function columnOf(reference = ''): number | undefined {
  const letters = /^[A-Z]{1,3}(?=\d)/.exec(reference)?.[0];
  return letters
    ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1
    : undefined;
}

/** The rows that have anything in them. Nothing is made for the gaps between cells or rows. */
export async function* xlsxRows(
  book: Workbook,
  path: string,
  onRead?: OnRead,
): AsyncGenerator<RawRow> {
  const ready: RawRow[] = [];
  const text = new CellText();
  let row: RawRow = { number: 0, cells: [] };
  let cell: Attributes = {};
  let column = -1;
  let isFormula = false;

  function open(name: string, attributes: Attributes): void {
    text.open(name);
    if (name === 'row') {
      row = { number: Math.max(parseInt(attributes.r ?? '') || 0, row.number + 1), cells: [] };
      column = -1;
    } else if (name === 'c') {
      [cell, isFormula] = [attributes, false];
      column = columnOf(attributes.r) ?? column + 1;
    } else if (name === 'f') isFormula = true;
  }

  function close(name: string): void {
    text.close(name);
    if (name === 'c') {
      const value = valueOf(book, cell, text.take());
      if (value) row.cells[column] = value;
      else if (isFormula && cell.t !== 'str') row.cells[column] = NO_VALUE;
    } else if (name === 'row' && row.cells.length > 0) ready.push(row);
  }

  const pieces = book.archive.scan(path, { open, close, text: (piece) => text.add(piece) }, onRead);
  while (!(await pieces.next()).done) yield* ready.splice(0);
}
