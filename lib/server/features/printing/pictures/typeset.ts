import { setImmediate as nextTurn } from 'node:timers/promises';
import bidiFactory from 'bidi-js';
import { hanStyleOf } from './fonts';
import type { Glyph } from './open-font';
import { shapeRuns, type Paragraph, type Run } from './shape-runs';
import { lettersOf, wordsOf } from './words';

export interface Typeset {
  /** Each row's glyphs, from left to right. */
  rows: Glyph[][];
  isRightToLeft: boolean;
  hasMissingGlyph: boolean;
}

const bidi = bidiFactory();

export function widthOf(glyphs: Glyph[]): number {
  return glyphs.reduce((width, { advance }) => width + advance, 0);
}

const glyphsOf = (runs: Run[]): Glyph[] => runs.flatMap(({ glyphs }) => glyphs);

/** Fills rows word by word, in the order of reading. A word that is wider than a row is split. */
async function wrap(paragraph: Paragraph, width: number): Promise<Run[][]> {
  const { text } = paragraph;
  const trimmed = (runs: Run[]): Run[] =>
    runs.slice(0, runs.findLastIndex(({ start }) => text[start] !== ' ') + 1);
  const fits = (runs: Run[]): boolean => widthOf(glyphsOf(trimmed(runs))) <= width;

  const rows: Run[][] = [];
  async function place(runs: Run[]): Promise<void> {
    const row = rows.at(-1);
    if (row && fits([...row, ...runs])) return void row.push(...runs);
    rows.push(runs);
    // A long note must not keep the server from other work.
    await nextTurn();
  }

  for (const word of wordsOf(text)) {
    const runs = await shapeRuns(paragraph, word);
    if (fits(runs)) await place(runs);
    else
      for (const letter of lettersOf(text, word)) await place(await shapeRuns(paragraph, letter));
  }
  return rows.map(trimmed);
}

/** Shapes, wraps and orders a paragraph. `width` is in the units of a glyph. */
export async function typeset(text: string, width: number): Promise<Typeset> {
  const embedding = bidi.getEmbeddingLevels(text);
  const rows = await wrap({ text, levels: embedding.levels, hanStyle: hanStyleOf(text) }, width);

  function leftToRight(row: Run[]): Run[] {
    const [start, end] = [row[0]?.start ?? 0, row.at(-1)?.end ?? 0];
    const order = bidi.getReorderedIndices(text, embedding, start, end - 1).slice(start, end);
    return row.toSorted((a, b) => order.indexOf(a.start) - order.indexOf(b.start));
  }

  return {
    rows: rows.map(leftToRight).map(glyphsOf),
    isRightToLeft: embedding.paragraphs[0]?.level === 1,
    hasMissingGlyph: rows.flat().some(({ isMissing }) => isMissing),
  };
}
