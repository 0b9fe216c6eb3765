import { visible } from '../paper-text';
import { fontFor, type HanStyle } from './fonts';
import type { Font, Glyph } from './open-font';
import { lettersOf, type Range } from './words';

export interface Paragraph {
  text: string;
  /** The bidirectional level of each UTF-16 unit. Odd ones read from right to left. */
  levels: Uint8Array;
  hanStyle: HanStyle;
}

/** Text in one font and one direction. */
export interface Run extends Range {
  glyphs: Glyph[];
  isMissing: boolean;
}

type Part = Range & { font: Font | null };

/** As many neighbouring characters as HarfBuzz looks at. */
const CONTEXT_LENGTH = 5;

const path = (...points: number[][]): ReturnType<Glyph['outline']> =>
  points.map((values, index) => ({ type: index === 0 ? 'M' : 'L', values }));

/** Stands for a character that no font has. */
const EMPTY_BOX: Glyph = {
  advance: 800,
  xOffset: 0,
  yOffset: 0,
  outline: () => [
    ...path([100, 0], [100, 750], [700, 750], [700, 0]),
    ...path([180, 80], [620, 80], [620, 670], [180, 670]),
  ],
};

/** A letter and its marks come from one font if any has them all, and otherwise one by one. */
async function partsOf({ text, hanStyle }: Paragraph, letter: Range): Promise<Part[]> {
  const characters = text.slice(letter.start, letter.end);
  if (visible(characters) === '') return [];
  const font = await fontFor(visible(characters), hanStyle);
  if (font) return [{ ...letter, font }];

  const parts: Part[] = [];
  for (const { 0: character, index } of characters.matchAll(/./gsu)) {
    if (visible(character) === '') continue;
    const start = letter.start + index;
    parts.push({ start, end: start + character.length, font: await fontFor(character, hanStyle) });
  }
  return parts;
}

/** Shapes a part of a paragraph. The runs are in the order of reading, and a space is its own run. */
export async function shapeRuns(paragraph: Paragraph, range: Range): Promise<Run[]> {
  const { text, levels } = paragraph;
  const continues = (last: Part, next: Part): boolean =>
    next.font !== null &&
    next.font === last.font &&
    levels[next.start] === levels[last.start] &&
    text[next.start] !== ' ';

  const parts: Part[] = [];
  for (const letter of lettersOf(text, range)) {
    for (const part of await partsOf(paragraph, letter)) {
      const last = parts.at(-1);
      if (last && continues(last, part)) last.end = part.end;
      else parts.push(part);
    }
  }
  return parts.map(({ start, end, font }) => ({
    start,
    end,
    isMissing: !font,
    glyphs: font?.shape({
      before: text.slice(Math.max(0, start - CONTEXT_LENGTH), start),
      text: text.slice(start, end),
      after: text.slice(end, end + CONTEXT_LENGTH),
      isRightToLeft: (levels[start] ?? 0) % 2 === 1,
    }) ?? [EMPTY_BOX],
  }));
}
