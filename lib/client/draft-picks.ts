import { unmetIn } from '../domain/dish-choices';
import { isSoldOut } from '../domain/menu';
import { hasChoices, type Dish } from './dishes';
import {
  blankLine,
  chosenIn,
  lineFor,
  NO_CHOICES,
  withLine,
  withTyped,
  type DraftLine,
} from './draft-lines';
import type { Draft } from './order-draft';

interface Menu {
  currency: string;
  dishNamed: (name: string) => Dish | undefined;
}

/** A plain dish is added at once. One that has choices, or is sold out, opens first. */
export function withPick(
  draft: Draft,
  dish: Dish,
  { quantity, currency, nowMs }: { quantity: number; currency: string; nowMs: number },
): Draft {
  const line = lineFor(dish, quantity, currency, nowMs);
  return hasChoices(dish) || isSoldOut(dish, nowMs)
    ? { ...draft, search: '', choosing: line }
    : { ...draft, search: '', lines: withLine(draft.lines, line) };
}

/** Opens a dish that is not on the menu, to be given its price. */
export function withOwnDish(draft: Draft, name: string, quantity: number): Draft {
  return { ...draft, search: '', choosing: { ...blankLine(), name, quantity: String(quantity) } };
}

/**
 * What the open dish still lacks. A line that is on the order already may stay as short as it was,
 * since a shop's line need not follow this menu.
 */
export function lackOf(
  { lines }: Draft,
  line: DraftLine,
  { currency, dishNamed }: Menu,
): ReturnType<typeof unmetIn> {
  const dish = dishNamed(line.name) ?? NO_CHOICES;
  const before = lines.find(({ id }) => id === line.id);
  const lack = unmetIn(dish, chosenIn(withTyped(line, dish, currency), currency));
  const isOld = before && !before.repeat && lack === unmetIn(dish, chosenIn(before, currency));
  return isOld ? undefined : lack;
}

/** Puts the open dish on the order, with whatever was typed for it. It stays open if it is not complete. */
export function withOpenDishAdded(draft: Draft, menu: Menu): Draft {
  const { choosing } = draft;
  if (!choosing) return draft;
  const line = withTyped(choosing, menu.dishNamed(choosing.name) ?? NO_CHOICES, menu.currency);
  if (line.typed || lackOf(draft, line, menu)) return { ...draft, choosing: line };
  const checked: DraftLine = { ...line, repeat: line.repeat && 'priced' };
  return { ...draft, choosing: undefined, lines: withLine(draft.lines, checked) };
}
