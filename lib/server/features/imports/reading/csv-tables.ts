import { pipeline } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { parse } from 'csv-parse';
import { parse as parseAll } from 'csv-parse/sync';
import iconv from 'iconv-lite';
import { OPENING_ROWS, type OnRead, type RawRow, type Table } from './table';

/** The comma is last, so that it loses a tie: it also stands in amounts and addresses. */
const DELIMITERS = ['\t', ';', '|', ','];
const CHUNK_BYTES = 64 * 1024;
const MAX_ROW_BYTES = 1024 * 1024;
const CSV = {
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
  record_delimiter: ['\r\n', '\n', '\r'],
};

async function* decoded(bytes: Buffer, encoding: string, onRead: OnRead): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding);
  let unbrokenBytes = 0;
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    onRead(start, bytes.length);
    const text = decoder.write(bytes.subarray(start, start + CHUNK_BYTES));
    // The parser's own limit counts the text of cells, and so misses an endless row of empty ones.
    unbrokenBytes = /[\r\n]/.test(text) ? 0 : unbrokenBytes + CHUNK_BYTES;
    if (unbrokenBytes > MAX_ROW_BYTES) throw new Error('a row is longer than 1 MB.');
    yield text;
    // Lets the report of progress leave.
    await nextTurn();
  }
  yield decoder.end() ?? '';
}

/**
 * Stray quotes are let through, as in 12" pizza. But one that opens a cell and is never closed
 * runs on to the next quote in the file, and would swallow the orders in between.
 */
function checkQuotes(cells: string[], raw: string, delimiter: string): void {
  const suspect = cells.find((cell) => /^".*[\r\n]/.test(cell));
  if (!suspect) return;
  try {
    parseAll(raw, { ...CSV, delimiter, relax_quotes: false, rtrim: true });
  } catch {
    throw new Error(`the quotation mark before ${suspect.split(/[\r\n]/)[0]}" is never closed.`);
  }
}

async function* rowsOf(text: AsyncIterable<string>, delimiter: string): AsyncGenerator<RawRow> {
  const records: AsyncIterable<{ record: string[]; raw: string }> = pipeline(
    text,
    parse({ ...CSV, delimiter, raw: true, max_record_size: MAX_ROW_BYTES }),
    // An error is thrown by the loop below.
    () => {},
  );
  let number = 0;
  for await (const { record, raw } of records) {
    checkQuotes(record, raw, delimiter);
    yield { number: ++number, cells: record };
  }
}

/** The file under each separator. The right one is that under which its headings make sense. */
export function csvTables(bytes: Buffer, encoding: string): Table[] {
  const start = iconv.decode(bytes.subarray(0, CHUNK_BYTES), encoding);
  return DELIMITERS.map((delimiter) => ({
    opening: parseAll(start, { ...CSV, delimiter, to: 1000, skip_records_with_error: true })
      .map((cells, index) => ({ number: index + 1, cells }))
      .filter(({ cells }) => cells.some(Boolean))
      .slice(0, OPENING_ROWS),
    rows: (onRead) => rowsOf(decoded(bytes, encoding, onRead), delimiter),
  }));
}
