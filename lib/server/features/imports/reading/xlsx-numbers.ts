import { DAY_MS, SECOND_MS } from '@/lib/domain/time';
import type { XlsxArchive } from './xlsx-archive';

/** Writes a stored number as text that means the same in any locale. */
export type NumberWriter = (value: number) => string;

const EPOCH_1900_MS = Date.UTC(1899, 11, 30);
const EPOCH_1904_MS = Date.UTC(1904, 0, 1);
const MAX_SERIAL = 2_900_000;

/** Stand-ins for the formats that a file names only by number (ECMA-376, 18.8.30). */
function builtInFormat(id: number): string {
  if (id === 22) return 'd h';
  if ((id >= 18 && id <= 21) || (id >= 32 && id <= 35) || (id >= 45 && id <= 47)) return 'h';
  return (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'd' : '';
}

export function plainNumber(value: number): string {
  if (Number.isInteger(value)) return String(value);
  // Fifteen digits are all that a spreadsheet shows. A fourth decimal says that the dot groups nothing.
  return String(Number(value.toPrecision(15))).replace(/\.\d{3}$/, '$&0');
}

function writerFor(format: string, epochMs: number): NumberWriter {
  if (/^00+$/.test(format)) return (value) => plainNumber(value).padStart(format.length, '0');
  const codes = format.replace(/"[^"]*"|[\\_*].|\[(?!h+\])[^\]]*\]/gi, '');
  if (!/[dyh]/i.test(codes)) return plainNumber;
  return (serial) => {
    if (!(serial >= 0 && serial < MAX_SERIAL)) return plainNumber(serial);
    const ms = Math.round((serial * DAY_MS) / SECOND_MS) * SECOND_MS;
    const [day = '', time = ''] = new Date(epochMs + ms).toISOString().slice(0, 19).split('T');
    if (serial < 1) return time;
    return Number.isInteger(serial) && !/h/i.test(codes) ? day : `${day} ${time}`;
  };
}

/** A writer for each of a workbook's cell styles. Only its style tells a date from a number. */
export async function readNumberWriters(
  archive: XlsxArchive,
  stylesPath: string,
  is1904: boolean,
): Promise<NumberWriter[]> {
  const formats = new Map<number, string>();
  const writers: NumberWriter[] = [];
  let isCellStyle = false;
  await archive.read(stylesPath, {
    open(name, { numFmtId, formatCode = '' }) {
      const id = Number(numFmtId);
      if (name === 'numFmt') formats.set(id, formatCode);
      if (name === 'cellXfs') isCellStyle = true;
      if (name !== 'xf' || !isCellStyle) return;
      writers.push(
        writerFor(formats.get(id) ?? builtInFormat(id), is1904 ? EPOCH_1904_MS : EPOCH_1900_MS),
      );
    },
    close(name) {
      if (name === 'cellXfs') isCellStyle = false;
    },
  });
  return writers;
}
