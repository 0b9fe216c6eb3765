import { QUANTITY_COLUMNS, type TextLine } from '../paper-text';
import { fill, flatten, type Bitmap, type Point } from './fill-outlines';
import { UNITS_PER_EM, type Glyph } from './open-font';
import { typeset, widthOf } from './typeset';

/** The width of a character in a printer's own font. */
export const DOTS_PER_COLUMN = 12;

/** Type sizes in dots. White strokes close up on thermal paper, so inverted text is larger. */
const SIZES = { plain: 26, inverted: 32, large: 44 };
/** Keeps white letters off the edges of their black band. */
const INVERTED_MARGIN_DOTS = 8;
/** The least room above and below the baseline, in type sizes. Stacked marks get up to one more. */
const ASCENT = 0.92;
const DESCENT = 0.28;

export interface LinePictures {
  /** One for each row. Drawing is the slow part, so it is left to the caller to pace. */
  rows: (() => Bitmap)[];
  hasMissingGlyph: boolean;
}

/** The glyphs' polygons in dots, with y downwards from the baseline. */
function polygonsOf(glyphs: Glyph[], left: number, size: number): Point[][] {
  const scale = size / UNITS_PER_EM;
  let pen = 0;
  return glyphs.flatMap(({ outline, advance, xOffset, yOffset }) => {
    const origin = pen + xOffset;
    pen += advance;
    return flatten(outline()).map((polygon) =>
      polygon.map(([x, y]): Point => [left + (origin + x) * scale, -(yOffset + y) * scale]),
    );
  });
}

function drawRow(polygons: Point[][], width: number, size: number, isInverted = false): Bitmap {
  const ys = polygons.flat().map(([, y]) => y);
  const roomFor = (ink: number, least: number): number =>
    Math.ceil(Math.min(Math.max(ink + 1, least), least + size));
  const above = roomFor(-ys.reduce((a, b) => Math.min(a, b), 0), ASCENT * size);
  const below = roomFor(
    ys.reduce((a, b) => Math.max(a, b), 0),
    DESCENT * size,
  );
  // The encoder would pad to a multiple of eight in white, which would stripe a black band.
  const height = Math.ceil((above + below) / 8) * 8;
  const baseline = above + Math.floor((height - above - below) / 2);

  const lowered = polygons.map((polygon) => polygon.map(([x, y]): Point => [x, y + baseline]));
  const bitmap = fill(lowered, width, height);
  return isInverted ? { ...bitmap, dots: bitmap.dots.map((dot) => 1 - dot) } : bitmap;
}

/** Lays a line out as pictures that are `width` dots wide. */
export async function drawLine(line: TextLine, width: number): Promise<LinePictures> {
  const { text, quantity, isLarge, isInverted } = line;
  const size = SIZES[isLarge ? 'large' : isInverted ? 'inverted' : 'plain'];
  const margin = isInverted ? INVERTED_MARGIN_DOTS : 1;
  const left = quantity === undefined ? margin : QUANTITY_COLUMNS * DOTS_PER_COLUMN;
  const right = width - margin;

  const body = await typeset(text, ((right - left) * UNITS_PER_EM) / size);
  const [quantityGlyphs = []] = (await typeset(quantity ?? '', Infinity)).rows;
  // Four digits are made smaller, to stay in their column.
  const quantitySize = Math.min(size, ((left - size / 4) * UNITS_PER_EM) / widthOf(quantityGlyphs));
  // A dish stays next to its quantity, whichever way it reads.
  const isFlushRight = body.isRightToLeft && quantity === undefined;

  const rows = body.rows.map((glyphs, index) => () => {
    const start = isFlushRight ? right - (widthOf(glyphs) * size) / UNITS_PER_EM : left;
    const polygons = [
      ...(index === 0 ? polygonsOf(quantityGlyphs, 0, quantitySize) : []),
      ...polygonsOf(glyphs, start, size),
    ];
    return drawRow(polygons, width, size, isInverted);
  });
  return { rows, hasMissingGlyph: body.hasMissingGlyph };
}

export function drawRule(width: number): Bitmap {
  const dots = new Uint8Array(width * 16).fill(1, width * 7, width * 9);
  return { width, height: 16, dots };
}
