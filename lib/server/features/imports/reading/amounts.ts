import { decimalsOf, MAX_AMOUNT } from '@/lib/domain/money';
import { remembering } from './remembering';

export type DecimalMark = 'dot' | 'comma';

const MAX_WRITTEN_LENGTH = 60;

/** The sign and digits of "-1 234,50 €" or "(EUR 9.50)", or null if there is more to it. */
function bare(text: string): string | null {
  if (text.length > MAX_WRITTEN_LENGTH) return null;
  const stripped = text
    .normalize('NFKC')
    .replace(/^\((.*)\)$/, '-$1')
    // Spaniards write 4'50, and the Swiss 1'250.00.
    .replace(/(?<=\d)['’](?=\d{1,2}(?!\d))/, ',')
    .replace(/\p{Lu}{0,3}\p{Sc}|\b[A-Z]{3}\b|^[A-Z]{3}|[A-Z]{3}$|euros?|kr\.?|zł|[\s'’]/gu, '')
    .replace('−', '-');
  return /^[-+]?[\d.,]*\d[\d.,]*$/.test(stripped) ? stripped : null;
}

export function isAmount(text: string): boolean {
  return bare(text) !== null;
}

/** Which mark an amount shows to be the decimal one. "1,250" shows neither: it is ambiguous. */
export function decimalMarkIn(text: string, currency: string): DecimalMark | 'ambiguous' | null {
  const digits = bare(text) ?? '';
  const last = digits.match(/[.,]/g)?.at(-1);
  if (!last) return null;
  const [own, other]: [DecimalMark, DecimalMark] =
    last === '.' ? ['dot', 'comma'] : ['comma', 'dot'];
  if (digits.indexOf(last) !== digits.lastIndexOf(last)) return other;
  if (!/^[-+]?[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) return own;
  return decimalsOf(currency) === 0 ? other : 'ambiguous';
}

/** "1.22450E+03" in minor units, if it has a digit for each. "1.22E+03" has been rounded. */
function readScientific(text: string, currency: string): number | null {
  const [, whole, fraction = '', exponent] = /^(-?\d)[.,](\d+)E([-+]\d\d)$/i.exec(text) ?? [];
  const spareDigits = fraction.length - Number(exponent) - decimalsOf(currency);
  const amount = Number(whole + fraction) / 10 ** spareDigits;
  return spareDigits >= 0 && Number.isInteger(amount) && Math.abs(amount) <= MAX_AMOUNT
    ? amount
    : null;
}

const signOf = remembering((currency: string): string =>
  /^[A-Z]{3}$/i.test(currency)
    ? new Intl.NumberFormat('en', {
        style: 'currency',
        currency,
        currencyDisplay: 'narrowSymbol',
      }).format(0)
    : '',
);

/** Words and lettered dollar signs, and the currencies that each can mean. */
const CURRENCIES_NAMED: Record<string, string[]> = {
  euro: ['EUR'],
  kr: ['DKK', 'ISK', 'NOK', 'SEK'],
  zł: ['PLN'],
  A$: ['AUD'],
  CA$: ['CAD'],
  HK$: ['HKD'],
  MX$: ['MXN'],
  NT$: ['TWD'],
  NZ$: ['NZD'],
  R$: ['BRL'],
  US$: ['USD'],
};

/** Whether its code, its word or its sign shows an amount to be in some other currency. */
function isForeign(text: string, currency: string): boolean {
  const [name = ''] = /[A-Z]{3}|[A-Z]{1,2}\$|euro|kr|zł/.exec(text) ?? [];
  const named = /^[A-Z]{3}$/.test(name) ? [name] : CURRENCIES_NAMED[name];
  if (named && !named.includes(currency.toUpperCase())) return true;
  // Spreadsheets put $ on any money unless told otherwise, so only the other signs say anything.
  const [sign = ''] = /(?!\$)\p{Sc}/u.exec(text) ?? [];
  return !signOf(currency).includes(sign);
}

/** Minor units, or null. Finer than the currency allows is refused, not rounded. */
export function readAmount(
  text: string,
  currency: string,
  fileMark: DecimalMark = 'dot',
): number | null {
  const digits = bare(text);
  if (digits === null) return readScientific(text, currency);
  if (isForeign(text.normalize('NFKC'), currency)) return null;
  const shown = decimalMarkIn(text, currency);
  const [point, group] =
    (shown === 'dot' || shown === 'comma' ? shown : fileMark) === 'dot' ? ['.', ','] : [',', '.'];
  const [whole = '', fraction = '', extra] = digits.split(point);
  const isGroupedRightly =
    /^[-+]?(?:\d*|\d{1,3}(?:[.,]\d{2,3})*[.,]\d{3})$/.test(whole) && /^\d*$/.test(fraction);
  const exact =
    Number(`${whole.replaceAll(group, '')}.${fraction || 0}`) * 10 ** decimalsOf(currency);
  const amount = Math.round(exact);
  const isUsable =
    extra === undefined &&
    isGroupedRightly &&
    Math.abs(exact - amount) < 1e-4 &&
    Math.abs(amount) <= MAX_AMOUNT;
  return isUsable ? amount : null;
}

/** "2", "2.0" or "2x". */
export function readCount(text: string): number | null {
  const [, digits] =
    /^\+?[x×]?\s*(\d+)(?:[.,]0{1,2})?\s*[x×]?$/i.exec(text.normalize('NFKC')) ?? [];
  return digits && Number(digits) > 0 ? Number(digits) : null;
}
