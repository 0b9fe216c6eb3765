import { setImmediate as nextTurn } from 'node:timers/promises';
import ReceiptPrinterEncoder from '@point-of-sale/receipt-printer-encoder';
import type { PrinterDto } from '@/lib/api/printers';
import type { CodePage } from '@/lib/domain/code-pages';
import { codePageFor } from './code-page-for';
import { printable, QUANTITY_COLUMNS, visible, type PrintLine, type TextLine } from './paper-text';
import { paperWords } from './paper-words';
import { DOTS_PER_COLUMN, drawLine, drawRule } from './pictures/draw-line';
import type { Bitmap } from './pictures/fill-outlines';
import { rasterImage } from './pictures/raster-image';

/** About 6 m of paper and 3 MB. More might not be drawn and sent within a job's lease. */
export const MAX_PICTURE_ROWS = 1500;
const FEED_BEFORE_CUT = 4;

type Printer = Pick<PrinterDto, 'paperMm' | 'language' | 'codePage'>;

/** ESC/POS for some lines, and the reason if they do not say all that they should. */
interface Encoded {
  chunks: Uint8Array[];
  flaw: 'missingGlyph' | 'tooLong' | null;
}

function encoderFor(columns: number): ReceiptPrinterEncoder {
  return new ReceiptPrinterEncoder({
    language: 'esc-pos',
    columns,
    codepageMapping: 'epson',
    imageMode: 'raster',
    feedAfterBlock: false,
    feedBeforeCut: FEED_BEFORE_CUT,
  });
}

function writeText(encoder: ReceiptPrinterEncoder, line: TextLine): ReceiptPrinterEncoder {
  const { text, quantity, isLarge, isInverted = false } = line;
  encoder.size(isLarge ? 2 : 1).invert(isInverted);
  const widths = [{ width: QUANTITY_COLUMNS }, { width: encoder.columns - QUANTITY_COLUMNS }];
  if (quantity === undefined) encoder.line(text);
  else encoder.table(widths, [[quantity, text]]);
  return encoder.invert(false).size(1);
}

/** Gives way to other work after each line and each row of a picture, so a long ticket stalls nothing. */
async function encodeLines(lines: PrintLine[], columns: number, own: CodePage): Promise<Encoded> {
  const encoder = encoderFor(columns);
  const width = columns * DOTS_PER_COLUMN;
  const picture = (bitmap: Bitmap): Uint8Array => encoder.image(rasterImage(bitmap)).encode();
  const chunks: Uint8Array[] = [];
  let flaw: Encoded['flaw'] = null;
  let pictureRows = 0;

  for (const line of lines) {
    await nextTurn();
    if (line === 'rule') {
      chunks.push(own === 'pictures' ? picture(drawRule(width)) : encoder.rule().encode());
      continue;
    }
    const text = printable(visible(line.text));
    if (!text && !line.quantity) continue;
    const page = codePageFor(text, line.codePage ?? own);
    if (page) {
      chunks.push(writeText(encoder.codepage(page), { ...line, text }).encode());
      continue;
    }
    const { rows, hasMissingGlyph } = await drawLine(
      { ...line, text: printable(line.text) },
      width,
    );
    if (hasMissingGlyph) flaw = 'missingGlyph';
    for (const drawRow of rows) {
      if (++pictureRows > MAX_PICTURE_ROWS) return { chunks, flaw: 'tooLong' };
      await nextTurn();
      chunks.push(picture(drawRow()));
    }
  }
  return { chunks, flaw };
}

/** One piece of paper as ESC/POS. If it lacks anything, it begins and ends by saying so. */
export async function paperBytes(lines: PrintLine[], printer: Printer): Promise<Uint8Array> {
  // 42 fits the narrower of the two common print heads for 80 mm paper.
  const columns = printer.paperMm === 58 ? 32 : 42;
  const { codePage } = printer;
  const t = paperWords(printer.language, 'printing');

  const body = await encodeLines(lines, columns, codePage);
  const warningLines = body.flaw && [
    { text: t('warning.readScreen'), isLarge: true, isInverted: true },
    { text: t(`warning.${body.flaw}`) },
  ];
  const warning = await encodeLines(warningLines ?? [], columns, codePage);
  return Buffer.concat([
    encoderFor(columns).initialize().encode(),
    ...warning.chunks,
    ...body.chunks,
    ...warning.chunks,
    encoderFor(columns).cut().encode(),
  ]);
}
