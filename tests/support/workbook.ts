import { crc32, deflateRawSync } from 'node:zlib';

const words = (...values) => Buffer.from(Uint16Array.from(values).buffer);
const longs = (...values) => Buffer.from(Uint32Array.from(values).buffer);

/** A zip archive of named texts. */
export function zipOf(parts) {
  const [files, directory] = [[], []];
  let offset = 0;
  for (const [path, text] of Object.entries(parts)) {
    const [name, plain] = [Buffer.from(path), Buffer.from(text)];
    const packed = deflateRawSync(plain);
    const facts = Buffer.concat([
      words(20, 0, 8, 0, 33),
      longs(crc32(plain), packed.length, plain.length),
      words(name.length, 0),
    ]);
    directory.push(
      Buffer.concat([longs(0x02014b50), words(20), facts, words(0, 0, 0), longs(0, offset), name]),
    );
    files.push(Buffer.concat([longs(0x04034b50), facts, name, packed]));
    offset += files.at(-1).length;
  }
  const listing = Buffer.concat(directory);
  const end = [
    longs(0x06054b50),
    words(0, 0, files.length, files.length),
    longs(listing.length, offset),
    words(0),
  ];
  return Buffer.concat([...files, listing, ...end]);
}

/** A cell is a text, a number, or its own XML as `{ xml }`. */
function cellXml(cell) {
  if (cell.xml) return cell.xml;
  if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
  return `<c t="inlineStr"><is><t>${cell.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</t></is></c>`;
}

/** A number in the workbook's nth format, counted from 1. */
export const formatted = (value, nth) => ({ xml: `<c s="${nth}"><v>${value}</v></c>` });

/** An .xlsx file of named sheets, each a list of rows or its own XML. */
export function workbookOf(sheets, { formats = [], strings = [], is1904 = false } = {}) {
  const each = (items, write) => items.map(write).join('');
  const link = (id, kind, target) =>
    `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${kind}" Target="${target}"/>`;
  const names = Object.keys(sheets);
  const rowsXml = (rows) =>
    typeof rows === 'string' ? rows : each(rows, (row) => `<row>${each(row, cellXml)}</row>`);
  return zipOf({
    '_rels/.rels': `<Relationships>${link('r', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook><workbookPr date1904="${+is1904}"/><sheets>${each(names, (name, n) => `<sheet name="${name}" r:id="r${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(names, (_, n) => link(`r${n}`, 'worksheet', `/xl/${n}.xml`))}${link('s', 'styles', 'styles.xml')}${link('t', 'sharedStrings', 'strings.xml')}</Relationships>`,
    'xl/strings.xml': `<sst>${each(strings, (xml) => `<si>${xml}</si>`)}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${each(formats, (code, n) => `<numFmt numFmtId="${164 + n}" formatCode="${code}"/>`)}</numFmts><cellXfs><xf numFmtId="0"/>${each(formats, (_, n) => `<xf numFmtId="${164 + n}"/>`)}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, n) => [
        `xl/${n}.xml`,
        `<worksheet><sheetData>${rowsXml(sheets[name])}</sheetData></worksheet>`,
      ]),
    ),
  });
}
