import { asWrittenIn } from './money';
import type { ModifierKind } from './order-kinds';
import { mentionsMoney, trailingPrice } from './written-price';

export interface Modifier {
  name: string;
  kind: ModifierKind;
  unitPrice: number;
}

/** The number that follows one of these counts or names something: "eggs x 2", "sauce no. 5". */
const ENDS_IN_COUNTER = /(?:^| )(?:[x×#]|no\.?|nº|size|talla)$/i;
/** A number with decimals, unless it is a measure such as "1.5 l". */
const STRAY_DECIMAL = /\d[.,]\d+(?!\d| ?(?:[cdm]?l|lit\p{L}+|k?g|oz|lbs?|cm|in|inch)\b| ?["%])/iu;

/**
 * Reads "no onion", "sin cebolla", "+ham $1.50" or "large". A bare whole number is a price only at
 * the end of an addition: "+olives 1" has one, and "size 12" has none.
 *
 * What looks like a price and cannot be read gives a `unitPrice` of NaN. No schema accepts that, so
 * a caller that forgets `hasUnclearPrice` gets a refusal and not a free option.
 */
export function parseModifier(text: string, currency: string): Modifier | null {
  const [, removal, addition, rest = ''] =
    /^(?:(-|(?:no|without|sin) )|(\+|(?:add|extra|con) ))? ?(.*)$/i.exec(
      text.replace(/\s+/g, ' ').trim(),
    ) ?? [];
  if (!rest) return null;
  const kind = removal ? 'REMOVE' : addition ? 'ADD' : 'CHOICE';
  const unclear: Modifier = { name: rest, kind, unitPrice: NaN };

  const price = trailingPrice(rest, currency);
  if (!price || (price.isBareNumber && (kind !== 'ADD' || ENDS_IN_COUNTER.test(price.label)))) {
    const looksPriced = mentionsMoney(rest) || (kind === 'ADD' && STRAY_DECIMAL.test(rest));
    return looksPriced ? unclear : { name: rest, kind, unitPrice: 0 };
  }
  if (price.amount === null || !price.label || mentionsMoney(price.label)) return unclear;
  return { name: price.label, kind, unitPrice: price.amount };
}

export function hasUnclearPrice({ unitPrice }: Modifier): boolean {
  return Number.isNaN(unitPrice);
}

export function modifiersWrittenIn(modifiers: Modifier[], from: string, to: string): Modifier[] {
  return modifiers.map((modifier) => ({
    ...modifier,
    unitPrice: asWrittenIn(modifier.unitPrice, from, to),
  }));
}

export function splitModifiers(text: string): string[] {
  // A comma before a digit is a decimal comma.
  return text.split(/;|,(?!\d)/).map((part) => part.trim());
}

export function parseModifiers(text: string, currency: string): Modifier[] {
  return splitModifiers(text).flatMap((part) => parseModifier(part, currency) ?? []);
}
