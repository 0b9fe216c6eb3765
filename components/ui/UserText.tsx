import { Fragment, type ReactNode } from 'react';

// Unless it is isolated, right-to-left text draws the numbers and punctuation beside it into its own
// order. Markup isolates it without control characters, which would come along when it is copied.

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u200f\u202b\u202e\u2067]/;

function isolated(text: string, [first, ...others]: string[]): ReactNode {
  if (!first) return text;
  return text.split(first).map((piece, index) => (
    <Fragment key={index}>
      {index > 0 && <bdi>{first}</bdi>}
      {isolated(piece, others)}
    </Fragment>
  ));
}

interface SentenceProps {
  /** The values in the sentence that users wrote. */
  userTexts: (string | null | undefined | false)[];
  children: string;
}

/** A translated message with users' text in it. */
export function Sentence({ userTexts, children }: SentenceProps): ReactNode {
  const longestFirst = userTexts
    .filter((text): text is string => !!text && RIGHT_TO_LEFT.test(text))
    .sort((a, b) => b.length - a.length);
  return <span>{isolated(children, longestFirst)}</span>;
}

/** Parts in a row, each isolated from the next. Empty ones are left out. */
export function Joined({ parts, by = ' · ' }: { parts: ReactNode[]; by?: string }): ReactNode {
  return parts.filter(Boolean).map((part, index) => (
    <Fragment key={index}>
      {index > 0 && by}
      <bdi>{part}</bdi>
    </Fragment>
  ));
}

/** "2× Burger, 1× Fries". */
export function DishList({ items }: { items: { quantity: number; name: string }[] }): ReactNode {
  return items.map(({ quantity, name }, index) => (
    <Fragment key={index}>
      {index > 0 && ', '}
      {quantity}× <bdi>{name}</bdi>
    </Fragment>
  ));
}
