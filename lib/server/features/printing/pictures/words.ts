/** A part of a text, by its offsets in UTF-16 units. */
export interface Range {
  start: number;
  end: number;
}

const WORDS = new Intl.Segmenter('en', { granularity: 'word' });
const GRAPHEMES = new Intl.Segmenter('en', { granularity: 'grapheme' });

const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Thai}]/u;
const NEVER_STARTS_A_ROW = /^[ \p{Pe}\p{Pf}\p{Po}\u2069ๆฯ]/u;
const NEVER_ENDS_A_ROW = /[\p{Ps}\p{Pi}\u2068]$/u;

function canBreakBetween(before: string, after: string): boolean {
  if (before === ' ' || before === '\u200b') return true;
  if (NEVER_ENDS_A_ROW.test(before) || NEVER_STARTS_A_ROW.test(after)) return false;
  return UNSPACED.test(before + after);
}

/**
 * The parts that a row may end after, each with its punctuation and the space that follows it.
 * Chinese, Japanese and Thai have no spaces, so the segmenter finds their words by dictionary.
 */
export function wordsOf(text: string): Range[] {
  const words: Range[] = [];
  let previous = '';
  for (const { segment, index } of WORDS.segment(text)) {
    const [word, end] = [words.at(-1), index + segment.length];
    if (word && !canBreakBetween(previous, segment)) word.end = end;
    else words.push({ start: index, end });
    previous = segment;
  }
  return words;
}

/** Each letter with its marks. An Indic conjunct counts as one letter. */
export function lettersOf(text: string, { start, end }: Range): Range[] {
  return Array.from(GRAPHEMES.segment(text.slice(start, end)), ({ segment, index }) => ({
    start: start + index,
    end: start + index + segment.length,
  }));
}
