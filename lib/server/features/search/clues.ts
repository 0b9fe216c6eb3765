// An index knows which trigrams a text has, but not where. A search's time goes on reading each
// trigram's list of orders, and on checking the texts that have them all and still do not match.
// The choice of clues keeps both down, and never changes what is found.

/** Letters that every text holding a term must have. */
export interface Clue {
  /** `run` is three or more in a row, and `short` one or two. `alternate` has a letter between each. */
  kind: 'run' | 'short' | 'alternate';
  letters: string;
}

/** A word in this many texts of the sample has been seen often enough to tell what gives it away. */
const COMMON_FROM = 5;

export function trigramsOf(text: string): string[] {
  const letters = [...text];
  return letters.slice(2).map((_, start) => letters.slice(start, start + 3).join(''));
}

/** The trigram that a text's spelling has for one or two letters, such as "_a_" or "a_b". */
export function spelled([first, second]: string, filler: string): string {
  return second ? `${first}${filler}${second}` : `${filler}${first}${filler}`;
}

/** A common word's trigrams list nearly the same orders, so one or two do the work of all. */
function tellingTrigrams(word: string, others: string[]): string[] {
  const holders = (trigram: string, texts: string[]): string[] =>
    texts.filter((text) => text.includes(trigram));
  const rarestFirst = trigramsOf(word).sort(
    (a, b) => holders(a, others).length - holders(b, others).length,
  );
  let suspects = others;
  return rarestFirst.filter((trigram, index) => {
    const before = suspects.length;
    suspects = holders(trigram, suspects);
    return index === 0 || suspects.length < before;
  });
}

function cluesToWord(word: string, sample: string[]): Clue[] {
  const letters = [...word];
  if (letters.length < 3) return [{ kind: 'short', letters: word }];
  const others = sample.filter((text) => !text.includes(word));
  if (sample.length - others.length >= COMMON_FROM)
    return tellingTrigrams(word, others).map((trigram) => ({ kind: 'run', letters: trigram }));

  const whole: Clue = { kind: 'run', letters: word };
  // Every trigram of "margerita" is in an order for a margherita and a burger.
  const isMistakable = trigramsOf(word).every((part) => others.some((text) => text.includes(part)));
  if (!isMistakable) return [whole];
  const alternates = [0, 1]
    .map((parity) => letters.filter((_, index) => index % 2 === parity))
    .filter(({ length }) => length >= 3);
  return [
    whole,
    ...alternates.map((some): Clue => ({ kind: 'alternate', letters: some.join('') })),
  ];
}

/** `sample` is the search texts of some of the location's orders. */
export function cluesTo(terms: string[], sample: string[]): Clue[] {
  const words = new Set(terms.flatMap((term) => term.split(' ')));
  return [...words].flatMap((word) => cluesToWord(word, sample));
}
