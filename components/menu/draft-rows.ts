import { parseAmount } from '@/lib/domain/money';

/** A size or an option, as it is typed. */
export interface Row {
  key: string;
  name: string;
  price: string;
}

/** A row with nothing in it, such as the one that waits at the end, is not saved. */
export function filledRows<R extends Row>(rows: R[]): R[] {
  return rows.filter(({ name, price }) => name.trim() || price.trim());
}

/** Blank is free. What cannot be read is NaN, which the server refuses rather than take as free. */
export function amountOf(text: string, currency: string): number {
  return text.trim() ? (parseAmount(text, currency) ?? NaN) : 0;
}
