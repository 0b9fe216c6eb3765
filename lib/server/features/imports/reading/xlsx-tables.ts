import { posix } from 'node:path';
import { MAX_XLSX_BYTES, MAX_XLSX_UNPACKED_BYTES } from '@/lib/api/limits';
import type { Outcome } from '../../../platform/refusal';
import { overLimit } from './messages';
import { OPENING_ROWS, type RawRow, type Table } from './table';
import { XlsxArchive } from './xlsx-archive';
import { readNumberWriters } from './xlsx-numbers';
import { readSharedStrings, xlsxRows } from './xlsx-rows';

/** The parts that another part refers to. The part '' is the archive itself. */
async function linksOf(
  archive: XlsxArchive,
  part: string,
): Promise<{ id?: string; kind: string; path: string }[]> {
  const { dir, base } = posix.parse(part);
  const links = await archive.elements(posix.join(dir, '_rels', `${base}.rels`), 'Relationship');
  return links.map(({ Id, Type = '', Target = '' }) => ({
    id: Id,
    kind: posix.basename(Type),
    path: posix.resolve('/', dir, Target).slice(1),
  }));
}

async function openingOf(rows: AsyncIterable<RawRow>): Promise<RawRow[]> {
  const opening: RawRow[] = [];
  for await (const row of rows) if (opening.push(row) === OPENING_ROWS) break;
  return opening;
}

/** A workbook's sheets, with the hidden ones last. */
export async function xlsxTables(bytes: Buffer): Outcome<Table[]> {
  if (bytes.length > MAX_XLSX_BYTES) {
    return overLimit(
      'bytes',
      `An .xlsx file must be at most ${MAX_XLSX_BYTES / 1024 ** 2} MB. Save it as CSV.`,
    );
  }
  const archive = await XlsxArchive.open(bytes);
  if (archive.unpackedBytes > MAX_XLSX_UNPACKED_BYTES) {
    return overLimit(
      'unpacked',
      `An .xlsx file must unpack to at most ${MAX_XLSX_UNPACKED_BYTES / 1024 ** 2} MB. Save it as CSV.`,
    );
  }

  const main = (await linksOf(archive, '')).find(({ kind }) => kind === 'officeDocument');
  const bookPath = main?.path ?? 'xl/workbook.xml';
  const links = await linksOf(archive, bookPath);
  const [strings, styles] = ['sharedStrings', 'styles'].map((wanted) =>
    links.find(({ kind }) => kind === wanted),
  );
  const [settings] = await archive.elements(bookPath, 'workbookPr');
  const is1904 = ['1', 'true'].includes(settings?.date1904 ?? '');
  const book = {
    archive,
    strings: strings ? await readSharedStrings(archive, strings.path) : [],
    writers: styles ? await readNumberWriters(archive, styles.path, is1904) : [],
  };

  const [shown, hidden]: [Table[], Table[]] = [[], []];
  for (const sheet of await archive.elements(bookPath, 'sheet')) {
    const linkId = Object.entries(sheet).find(([name]) => name.endsWith(':id'))?.[1];
    const path = links.find(({ id, kind }) => id === linkId && kind === 'worksheet')?.path;
    if (!path) continue;
    (/hidden/i.test(sheet.state ?? '') ? hidden : shown).push({
      sheet: sheet.name?.trim() ?? '',
      opening: await openingOf(xlsxRows(book, path)),
      rows: (onRead) => xlsxRows(book, path, onRead),
    });
  }
  return [...shown, ...hidden];
}
