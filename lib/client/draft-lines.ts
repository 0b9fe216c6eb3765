import { nanoid } from 'nanoid';
import { MAX_QUANTITY } from '../api/limits';
import type { LineDto } from '../api/order';
import {
  defaultsOf,
  extrasIn,
  withModifier,
  withSize,
  type Choices,
  type Chosen,
} from '../domain/dish-choices';
import { dishFinder } from '../domain/dish-names';
import { sizeOf } from '../domain/menu';
import { modifiersWrittenIn, type Modifier } from '../domain/modifiers';
import { asWrittenIn, parseAmount, toDecimal } from '../domain/money';
import type { Dish } from './dishes';
import type { TypedOptions } from './typed-options';

export interface DraftLine {
  id: string;
  quantity: string;
  name: string;
  price: string;
  notes: string;
  modifiers: Modifier[];
  /** Text in the options field that is not a chip yet. */
  typed?: TypedOptions;
  /** The size that was picked for it, which the menu may have lost since. */
  size?: string;
  /** Its name was typed, and can still be changed. */
  isOwn?: boolean;
  /** Set by "Same again". `oldPrice` is a line that today's menu could not price in full. */
  repeat?: 'priced' | 'oldPrice';
}

/** For a dish that is not on the menu. */
export const NO_CHOICES: Choices = { price: 0, sizes: [], groups: [] };

export function blankLine(): DraftLine {
  return { id: nanoid(8), quantity: '1', name: '', price: '', notes: '', modifiers: [] };
}

export function chosenIn({ price, modifiers }: DraftLine, currency: string): Chosen {
  return { unitPrice: parseAmount(price, currency) ?? 0, modifiers };
}

/** A price that has not changed stays as it was typed. */
function withChosen(line: DraftLine, chosen: Chosen, currency: string): DraftLine {
  const isRepriced = chosen.unitPrice !== chosenIn(line, currency).unitPrice;
  const price = isRepriced ? toDecimal(chosen.unitPrice, currency) : line.price;
  return { ...line, price, modifiers: chosen.modifiers };
}

/** A size that has left the menu reads like a typed option, and must not stay beside the new one. */
export function withChoice(
  line: DraftLine,
  dish: Choices,
  chosen: Chosen,
  currency: string,
): DraftLine {
  const size = sizeOf(dish, chosen.modifiers)?.name ?? line.size;
  const modifiers = chosen.modifiers.filter(({ name }) => name === size || name !== line.size);
  return { ...withChosen(line, { ...chosen, modifiers }, currency), size };
}

export function lineFor(dish: Dish, quantity: number, currency: string, nowMs: number): DraftLine {
  const line = { ...blankLine(), name: dish.name, quantity: String(quantity) };
  return withChoice(line, dish, defaultsOf(dish, nowMs), currency);
}

/** Takes in what was understood of the typed options. What was not stays in the field. */
export function withTyped(line: DraftLine, dish: Choices, currency: string): DraftLine {
  const { modifiers = [], unclear = [] } = line.typed ?? {};
  const chosen = modifiers.reduce(
    (sum, modifier) => withModifier(dish, sum, modifier),
    chosenIn(line, currency),
  );
  return {
    ...withChoice(line, dish, chosen, currency),
    typed: unclear.length > 0 ? { text: unclear.join(', '), modifiers: [], unclear } : undefined,
  };
}

function wordingOf({ name, price, notes, modifiers }: DraftLine): string {
  return JSON.stringify([name, Number(price.replace(',', '.')), notes.trim(), modifiers]);
}

export function withMore(line: DraftLine, more: number): DraftLine {
  const quantity = Math.min(MAX_QUANTITY, Math.max(1, Number(line.quantity) + more));
  return { ...line, quantity: String(quantity) };
}

/** Replaces the line with this id, or else adds to one that reads exactly the same, or else comes last. */
export function withLine(lines: DraftLine[], line: DraftLine): DraftLine[] {
  if (lines.some(({ id }) => id === line.id)) {
    return lines.map((other) => (other.id === line.id ? line : other));
  }
  const twin = lines.findLast((other) => wordingOf(other) === wordingOf(line));
  return twin ? withLine(lines, withMore(twin, Number(line.quantity))) : [...lines, line];
}

/** An earlier order's lines at today's prices. */
export function sameAgain(
  earlier: { items: LineDto[]; currency: string },
  dishes: Dish[],
  currency: string,
): DraftLine[] {
  const byName = dishFinder(dishes);
  return earlier.items.map(({ sku, name, quantity, notes, ...item }) => {
    const dish = dishes.find((each) => sku !== null && each.sku === sku) ?? byName(name);
    const before: Chosen = {
      unitPrice: asWrittenIn(item.unitPrice, earlier.currency, currency),
      modifiers: modifiersWrittenIn(item.modifiers, earlier.currency, currency),
    };
    const today = dish ? withSize(dish, before, sizeOf(dish, before.modifiers)) : before;
    const isPriced = dish && extrasIn(dish, today).every(({ unitPrice }) => unitPrice === 0);
    const line: DraftLine = {
      ...blankLine(),
      name: dish?.name ?? name,
      quantity: String(quantity),
      notes: notes ?? '',
      repeat: isPriced ? 'priced' : 'oldPrice',
    };
    return withChosen(line, today, currency);
  });
}
