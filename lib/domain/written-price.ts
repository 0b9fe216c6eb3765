import { decimalsOf, parseAmount } from './money';

export interface WrittenPrice {
  /** What stands before the price. */
  label: string;
  /** In minor units, or null if it cannot be read. */
  amount: number | null;
  /** It has no decimals, sign or currency, so it may as well be a size or a count. */
  isBareNumber: boolean;
}

const CURRENCY_WORDS = 'euros?|dollars?|d[oó]lar(?:es)?|pesos?|yen|kr|[BJK]D|円|元|원|đ';
const CURRENCY_CODES = new Set(Intl.supportedValuesOf('currency'));

const patterns = new Map<string, RegExp>();

/** Matches "1.50", "+1", "(+$1.50)" or "1,50 €" at the end of a text. */
function patternFor(currency: string): RegExp {
  const known = patterns.get(currency);
  if (known) return known;
  const letters = new Intl.NumberFormat('en', {
    style: 'currency',
    currency,
    currencyDisplay: 'narrowSymbol',
  })
    .format(0)
    .replace(/\P{L}/gu, '');
  const mark = `(?:(?:US|[ACR])?\\p{Sc}|(?:${CURRENCY_WORDS}|${currency}|${letters || currency})\\.?)`;
  const pattern = new RegExp(
    `(?:(?: [-–=@]|:)? |(?=[(+\\p{Sc}]))\\(?(?<sign>\\+ ?|[-−])?(?<before>${mark} ?)?` +
      `(?<digits>[.,]?\\p{Nd}[\\p{Nd}.,٫]*)(?<after> ?${mark})?\\)?$`,
    'iu',
  );
  patterns.set(currency, pattern);
  return pattern;
}

/** Thousands are read only where they cannot be decimals: "1,250.00", or "1,250" in yen. */
function withoutGrouping(digits: string, currency: string): string {
  const [, group, fraction] =
    /^[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*((?!\1)[.,]\d+)?$/.exec(digits) ?? [];
  return group && (fraction || decimalsOf(currency) === 0) ? digits.replaceAll(group, '') : digits;
}

/** Splits the price off the end of a text whose spaces are single. Gives null if none is there. */
export function trailingPrice(text: string, currency: string): WrittenPrice | null {
  const match = patternFor(currency).exec(text);
  if (!match) return null;
  const { sign = '', before, digits = '', after } = match.groups ?? {};
  const label = text.slice(0, match.index).trim();
  const isWhole = /^\p{Nd}+$/u.test(digits);
  // In "1 500" or "USD 1.50", the end of the label is part of the price.
  const isCutShort =
    !sign &&
    !before &&
    ((/ \d+$/.test(label) && (isWhole || /^\d{3}\b/.test(digits))) ||
      CURRENCY_CODES.has(label.split(' ').at(-1) ?? ''));
  const decimal = withoutGrouping(digits.normalize('NFKC'), currency);
  return {
    label,
    amount: isCutShort ? null : parseAmount((/[-−]/.test(sign) ? '-' : '') + decimal, currency),
    isBareNumber: isWhole && !sign && !before && !after,
  };
}

/** Whether money is named anywhere in a text: "$1.5o", "50p" or "2 USD". */
export function mentionsMoney(text: string): boolean {
  const code = /\d ?([A-Z]{3})$/.exec(text)?.[1] ?? '';
  return /\p{Sc}|\d ?(?:p|c|cts?|cents?)$/u.test(text) || CURRENCY_CODES.has(code);
}
