import type { CodePage, ImportOptions } from '@/lib/api/imports';
import { invalid, isRefusal, refuse, type Outcome } from '../../../platform/refusal';
import { messageOf } from '../../../platform/startup-error';
import { csvTables } from './csv-tables';
import { looksLikeWindows1252, unicodeFormOf } from './encoding';
import { gatherRows } from './gather-rows';
import { findHead, missingFields, type Layout } from './headings';
import { ambiguous, type Job } from './messages';
import { RowAccount } from './row-account';
import { askAboutRivalColumns, settleSpellings } from './settle-doubts';
import type { Sheet } from './sheet';
import type { OnRead, Table } from './table';
import { xlsxTables } from './xlsx-tables';

const ZIP_MAGIC = '504b0304';
const OLE_MAGIC = 'd0cf11e0';

async function tablesIn(
  bytes: Buffer,
  options: ImportOptions,
): Outcome<{ tables: Table[]; encoding?: CodePage }> {
  const magic = bytes.toString('hex', 0, 4);
  if (magic === OLE_MAGIC) {
    return refuse(
      'unreadable_file',
      'This is an old .xls file, or has a password. Save it as .xlsx or CSV.',
    );
  }
  if (magic === ZIP_MAGIC) {
    const tables = await xlsxTables(bytes);
    return isRefusal(tables) ? tables : { tables };
  }
  const unicode = options.encoding ? undefined : unicodeFormOf(bytes);
  if (unicode) return { tables: csvTables(bytes, unicode) };
  if (!options.encoding && !looksLikeWindows1252(bytes)) {
    return ambiguous(
      'encoding',
      'The text is in neither Unicode nor Windows-1252. Save the file as CSV UTF-8, or send its encoding.',
    );
  }
  const { encoding = 'windows-1252' } = options;
  return { tables: csvTables(bytes, encoding), encoding };
}

async function readThrough<L extends Layout>(
  bytes: Buffer,
  layouts: L[],
  job: Job,
  onRead: OnRead,
): Outcome<Sheet<L>> {
  const { options } = job;
  const file = await tablesIn(bytes, options);
  if (isRefusal(file)) return file;
  const wanted = file.tables.filter(({ sheet }) => !options.sheet || sheet === options.sheet);
  if (options.sheet && wanted.length === 0)
    return invalid('sheet', 'The file has no sheet of this name');
  const head = findHead(wanted, layouts, options.map);
  if (!head) return refuse('unreadable_file', 'The file is empty.');

  const { layout, mapping, table } = head;
  const missing = missingFields(layout, mapping.fields);
  if (missing.length > 0) {
    return refuse('missing_columns', `No column was found for: ${missing.join(', ')}.`, {
      mapping,
    });
  }
  const others = file.tables.filter((other) => other !== table && other.opening.length > 0);
  const sheet: Sheet<L> = {
    ...job,
    ...head,
    rows: [],
    account: new RowAccount(),
    filledColumns: new Set(),
    ignoredSheets: others.flatMap((other) => other.sheet ?? []),
    encoding: file.encoding,
  };
  return (await gatherRows(sheet, table.rows(onRead))) ?? sheet;
}

/** Reads a file however it was saved. What it leaves open to two readings is asked about. */
export async function openSheet<L extends Layout>(
  bytes: Buffer,
  layouts: L[],
  job: Job,
  onRead: OnRead,
): Outcome<Sheet<L>> {
  const sheet = await readThrough(bytes, layouts, job, onRead).catch((error: unknown) => {
    const format = bytes.toString('hex', 0, 4) === ZIP_MAGIC ? '.xlsx' : 'CSV';
    return refuse(
      'unreadable_file',
      `The file cannot be read as ${format}: ${messageOf(error).slice(0, 200)}`,
    );
  });
  if (isRefusal(sheet)) return sheet;
  return askAboutRivalColumns(sheet) ?? settleSpellings(sheet) ?? sheet;
}
