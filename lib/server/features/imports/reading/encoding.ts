import { isUtf8 } from 'node:buffer';

const SAMPLE_BYTES = 1024 * 1024;

/** Which form of Unicode a text file is in, if any. */
export function unicodeFormOf(bytes: Buffer): string | undefined {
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
  return count(/[\u0080-\ufffc]/g) > count(/\ufffd/g) ? 'utf-8' : undefined;
}

/** Whole words of high bytes are another script, since Western words have few accents in a row. */
const OTHER_SCRIPT = /[\x80-\xff]{4}/;
/** Mac and DOS keep their accents where Windows has signs, which no word has inside it. */
const SIGN_IN_WORD =
  /[a-z][\x81-\x84\x86-\x90\x96-\x98\x9d\xa1-\xa5\xb3\xb9\xbf][a-z]|[a-z][\x82\x87\x8e](?![A-Z])/;

export function looksLikeWindows1252(bytes: Buffer): boolean {
  const text = bytes.toString('latin1');
  return !OTHER_SCRIPT.test(text) && !SIGN_IN_WORD.test(text);
}
