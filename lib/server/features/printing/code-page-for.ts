import CodepageEncoder from '@point-of-sale/codepage-encoder';
import iconv from 'iconv-lite';
import { SINGLE_CODE_PAGES, type CodePage, type SingleCodePage } from '@/lib/domain/code-pages';

/**
 * The bytes are read back by another table, because the encoder's give symbols to control bytes
 * too: it would send `←` as ESC.
 */
function fits(text: string, page: SingleCodePage): boolean {
  return iconv.decode(Buffer.from(CodepageEncoder.encode(text, page)), page) === text;
}

/** The code page in which a printer can be sent this text, if there is one. */
export function codePageFor(text: string, choice: CodePage): SingleCodePage | undefined {
  if (choice === 'pictures') return undefined;
  return (choice === 'epson' ? SINGLE_CODE_PAGES : [choice]).find((page) => fits(text, page));
}
