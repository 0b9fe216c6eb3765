import type { CodePage } from '@/lib/domain/code-pages';

export const QUANTITY_COLUMNS = 6;

/** A paragraph on paper. It wraps by itself, and goes as text or as a picture. */
export interface TextLine {
  text: string;
  /** Goes in a column of its own, on the left. An empty one only indents the text. */
  quantity?: string;
  isLarge?: boolean;
  /** White on black. */
  isInverted?: boolean;
  /** In place of the printer's own. */
  codePage?: CodePage;
}

export type PrintLine = TextLine | 'rule';

/** A control character in a customer's note could otherwise cut the paper or open the cash drawer. */
export function printable(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .trim();
}

/** Without joiners, marks of direction and the like, which guide shaping and have no glyph. */
export function visible(text: string): string {
  return text.replace(/\p{Default_Ignorable_Code_Point}/gu, '');
}

/** Lets users' text take its own direction, without moving the words round it. */
export function isolated(text: string): string {
  return `\u2068${text.replace(/[\u202a-\u202e\u2066-\u2069]/g, '')}\u2069`;
}
