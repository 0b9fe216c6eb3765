import type { SvgPathCommand } from 'harfbuzzjs';

/** Medium. A thermal head loses the strokes of a lighter weight, and clogs Chinese in a heavier one. */
const WEIGHT = 500;

/** Glyphs are measured in thousandths of the type size, with y upwards from the baseline. */
export const UNITS_PER_EM = 1000;

export interface Glyph {
  advance: number;
  xOffset: number;
  yOffset: number;
  outline: () => SvgPathCommand[];
}

/** Text in one font and one direction. Its neighbours decide how Arabic letters join at its ends. */
export interface Span {
  before: string;
  text: string;
  after: string;
  isRightToLeft: boolean;
}

export interface Font {
  has: (characters: string) => boolean;
  /** The glyphs from left to right. */
  shape: (span: Span) => Glyph[];
}

export async function openFont(woff2: Uint8Array): Promise<Font> {
  // Both start WebAssembly as they load, which a server that prints no pictures need not pay for.
  const harfbuzz = await import('harfbuzzjs');
  const { default: decompress } = await import('woff2-encoder/decompress');

  const font = new harfbuzz.Font(new harfbuzz.Face(new harfbuzz.Blob(await decompress(woff2))));
  font.setScale(UNITS_PER_EM, UNITS_PER_EM);
  font.setVariations([new harfbuzz.Variation('wght', WEIGHT)]);
  const buffer = new harfbuzz.Buffer();

  return {
    has: (characters) => [...characters].every((one) => font.nominalGlyph(one.codePointAt(0) ?? 0)),

    shape({ before, text, after, isRightToLeft }) {
      buffer.reset();
      buffer.addText(before + text + after, before.length, text.length);
      buffer.setDirection(isRightToLeft ? harfbuzz.Direction.RTL : harfbuzz.Direction.LTR);
      buffer.guessSegmentProperties();
      harfbuzz.shape(font, buffer);
      return buffer
        .getGlyphInfosAndPositions()
        .map(({ codepoint: glyphId, xAdvance = 0, xOffset = 0, yOffset = 0 }) => ({
          advance: xAdvance,
          xOffset,
          yOffset,
          outline: () => font.glyphToJson(glyphId),
        }));
    },
  };
}
