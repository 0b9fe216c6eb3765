// From ISO 4217, not from Intl: Intl's digits are a display habit that differs between runtimes,
// and a stored amount must mean the same everywhere.
const NO_DECIMALS = 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF'.split(
  ' ',
);
const THREE_DECIMALS = 'BHD IQD JOD KWD LYD OMR TND'.split(' ');

/** The largest amount, in minor units. Sums of such amounts are still exact in a double. */
export const MAX_AMOUNT = 1_000_000_000_000;

export function decimalsOf(currency: string): number {
  if (NO_DECIMALS.includes(currency)) return 0;
  return THREE_DECIMALS.includes(currency) ? 3 : 2;
}

/**
 * Reads "9.50" or "9,50" as minor units, or gives null. More decimals than the currency has are
 * refused rather than rounded, because "1,250" may well mean more than a thousand.
 */
export function parseAmount(text: string, currency: string): number | null {
  const [, sign, whole = '', fraction = ''] = /^(-?)(\d*)(?:[.,](\d*))?$/.exec(text.trim()) ?? [];
  const decimals = decimalsOf(currency);
  if (whole + fraction === '' || fraction.length > decimals) return null;
  const amount = Number(whole + fraction.padEnd(decimals, '0'));
  if (amount > MAX_AMOUNT) return null;
  return sign && amount > 0 ? -amount : amount;
}

/** Money is rounded in this file alone. This takes a channel's decimal amount, half away from zero. */
export function toMinorUnits(amount: number, currency: string): number {
  // 1.005 × 100 is 100.49999999999999, which fewer digits put right.
  const scaled = Number((Math.abs(amount) * 10 ** decimalsOf(currency)).toPrecision(14));
  return Math.sign(amount) * Math.round(scaled) || 0;
}

/** `numerator / denominator` of an amount, half away from zero. Exact however large the amount. */
function shareOf(amount: number, numerator: number, denominator: number): number {
  const [product, whole] = [BigInt(Math.abs(amount)) * BigInt(numerator), BigInt(denominator)];
  return Math.sign(amount) * Number((2n * product + whole) / (2n * whole)) || 0;
}

/** Rates count to four decimals of a percent, which covers New York's 8.875 and Quebec's 14.975. */
const PARTS_IN_PERCENT = 10_000;
const partsOf = (percent: number): number => Math.round(percent * PARTS_IN_PERCENT);

export function percentOf(amount: number, percent: number): number {
  return shareOf(amount, partsOf(percent), partsOf(100));
}

/** How much of an amount is tax, when the tax is already in it. */
export function taxWithin(amount: number, percent: number): number {
  return shareOf(amount, partsOf(percent), partsOf(100 + percent));
}

/** The same written number in another currency: 3.00 euros become 3 yen. No exchange rate applies. */
export function asWrittenIn(amount: number, from: string, to: string): number {
  return Math.min(MAX_AMOUNT, toMinorUnits(amount / 10 ** decimalsOf(from), to));
}

/** Minor units as plain decimal text, the inverse of `parseAmount`. */
export function toDecimal(amount: number, currency: string): string {
  const decimals = decimalsOf(currency);
  return (amount / 10 ** decimals).toFixed(decimals);
}

const formats = new Map<string, Intl.NumberFormat>();

export function formatMoney(amount: number, currency: string, locale: string): string {
  const decimals = decimalsOf(currency);
  const format =
    formats.get(locale + currency) ??
    new Intl.NumberFormat(locale, {
      style: 'currency',
      currency,
      currencyDisplay: 'narrowSymbol',
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    });
  formats.set(locale + currency, format);
  return format.format(amount / 10 ** decimals);
}
