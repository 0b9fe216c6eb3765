import type { Options } from 'csv-stringify/sync';

/** Without it, Excel reads UTF-8 as the local code page. */
export const BYTE_ORDER_MARK = '\uFEFF';

/** A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
export function text(value: string | null): string {
  return value && /^\s*[=+\-@\t\r＝＋－＠]/.test(value) ? `'${value}` : (value ?? '');
}

/** Both separators are quoted, since Excel splits on its own locale's whatever the file uses. */
export function csvOptions(decimal: 'dot' | 'comma'): Options {
  return {
    delimiter: decimal === 'comma' ? ';' : ',',
    record_delimiter: '\r\n',
    quoted_match: /[,;\t\r\n]/,
  };
}

export function csvHeaders(name: string): HeadersInit {
  return {
    'Content-Type': 'text/csv; charset=utf-8',
    'Content-Disposition': `attachment; filename="${name}.csv"`,
  };
}
