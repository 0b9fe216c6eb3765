import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { isUtf8 } from 'node:buffer';
import { parse } from 'csv-parse';
import { parse as parseAll } from 'csv-parse/sync';
import iconv from 'iconv-lite';
import { readSheet } from 'read-excel-file/node';
import { MAX_XLSX_BYTES } from '@/lib/api/limits';
import { refuse, type Outcome } from '../../platform/refusal';
import { messageOf } from '../../platform/startup-error';

export type Table = string[][];

const DELIMITERS = [',', ';', '\t', '|'];
/** Small enough that reading one never keeps an order waiting. */
const CHUNK_BYTES = 32 * 1024;
const SAMPLE_BYTES = 1024 * 1024;
const CSV = {
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
  record_delimiter: ['\r\n', '\n', '\r'],
};

function encodingOf(bytes: Buffer): string {
  const start = bytes.subarray(0, 200);
  const zerosAt = (parity: number): boolean =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length > start.length / 5;
  if (start.toString('hex', 0, 4) === 'fffe0000') return 'utf-32le';
  if (start.toString('hex', 0, 2) === 'fffe' || zerosAt(1)) return 'utf-16le';
  if (start.toString('hex', 0, 2) === 'feff' || zerosAt(0)) return 'utf-16be';
  if (isUtf8(bytes)) return 'utf-8';
  // One stray byte must not turn every accent of a UTF-8 file into two wrong letters.
  const sample = bytes.toString('utf8', 0, SAMPLE_BYTES);
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  return count(/[\u0080-\ufffc]/g) > count(/\ufffd/g) ? 'utf-8' : 'windows-1252';
}

async function* decoded(bytes: Buffer, encoding: string): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding);
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    yield decoder.write(bytes.subarray(start, start + CHUNK_BYTES));
    await nextTurn();
  }
  yield decoder.end() ?? '';
}

/**
 * Stray quotes are let through, as in 12" pizza. But one that opens a cell and is never closed
 * runs on to the next quote in the file, and would swallow the orders in between.
 */
function checkQuotes(cells: string[], raw: string, delimiter: string | undefined): void {
  const suspect = cells.find((cell) => /^".*[\r\n]/.test(cell));
  if (!suspect) return;
  try {
    parseAll(raw, { ...CSV, delimiter, relax_quotes: false, rtrim: true });
  } catch {
    throw new Error(`the quotation mark before ${suspect.split(/[\r\n]/)[0]}" is never closed.`);
  }
}

async function readCsv(bytes: Buffer, score: (table: Table) => number): Promise<Table> {
  const encoding = encodingOf(bytes);
  const opening = iconv.decode(bytes.subarray(0, CHUNK_BYTES), encoding);
  // The right delimiter is the one under which the headings make sense.
  const scores = DELIMITERS.map((delimiter) =>
    score(parseAll(opening, { ...CSV, delimiter, to: 50, skip_records_with_error: true })),
  );
  const delimiter = DELIMITERS[scores.indexOf(Math.max(...scores))];
  const records: AsyncIterable<{ record: string[]; raw: string }> = Readable.from(
    decoded(bytes, encoding),
  ).pipe(parse({ ...CSV, delimiter, raw: true }));
  const table: Table = [];
  for await (const { record, raw } of records) {
    checkQuotes(record, raw, delimiter);
    table.push(record);
  }
  return table;
}

function cellText(cell: unknown): string {
  // A spreadsheet's times have no zone, and come as if in UTC, give or take a rounding error.
  if (cell instanceof Date)
    return new Date(Math.round(+cell / 1000) * 1000)
      .toISOString()
      .slice(0, 19)
      .replace(/T00:00:00$/, '');
  // The fourth decimal says that the dot is no thousands separator.
  if (typeof cell === 'number') return Number.isInteger(cell) ? String(cell) : cell.toFixed(4);
  return String(cell ?? '');
}

/** A file's cells, however it was saved. `score` says how well a table's headings fit. */
export async function readTable(bytes: Buffer, score: (table: Table) => number): Outcome<Table> {
  const magic = bytes.toString('hex', 0, 4);
  const isXlsx = magic === '504b0304';
  if (magic === 'd0cf11e0')
    return refuse('unreadable_file', 'This is an old .xls file. Save it as .xlsx or CSV.');
  if (isXlsx && bytes.length > MAX_XLSX_BYTES)
    return refuse(
      'too_large',
      `An .xlsx file must be at most ${MAX_XLSX_BYTES / 1024 ** 2} MB. Save it as CSV.`,
    );
  try {
    return isXlsx
      ? (await readSheet(bytes)).map((row) => row.map(cellText))
      : await readCsv(bytes, score);
  } catch (error) {
    return refuse(
      'unreadable_file',
      `The file cannot be read as ${isXlsx ? '.xlsx' : 'CSV'}: ${messageOf(error).slice(0, 200)}`,
    );
  }
}
