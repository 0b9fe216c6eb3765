import { fromWallClock } from '@/lib/domain/business-day';
import { parseAmount } from '@/lib/domain/money';
import { adjustmentOf } from '@/lib/domain/order-total';
import { MINUTE_MS } from '@/lib/domain/time';
import { billOf, type Draft, type Locale } from './order-draft';

export type Doubt = 'noAddress' | 'pastPromise' | 'excessDiscount' | 'shortPayment';

interface Circumstances extends Locale {
  total: number;
  nowMs: number;
  /** What the order had before this edit. A late order's promise is rightly in the past. */
  earlierPromise?: string;
}

/** What looks like a slip. It is pointed out, but an order is never refused for it. */
export function doubtsAbout(
  draft: Draft,
  { currency, timeZone, total, nowMs, earlierPromise }: Circumstances,
): Doubt[] {
  const bill = billOf(draft, currency);
  const tendered = draft.method === 'CASH' ? parseAmount(draft.tendered, currency) : null;
  const paid = parseAmount(draft.amountPaid ?? '', currency) ?? 0;
  const isNewPromise = draft.promisedAt !== '' && draft.promisedAt !== earlierPromise;
  const checks: [Doubt, boolean][] = [
    ['noAddress', draft.type === 'DELIVERY' && bill.items.length > 0 && !draft.address.trim()],
    ['pastPromise', isNewPromise && +fromWallClock(draft.promisedAt, timeZone) < nowMs - MINUTE_MS],
    ['excessDiscount', adjustmentOf({ ...bill, total: 0 }) > 0],
    ['shortPayment', tendered !== null && tendered > 0 && tendered < total - paid],
  ];
  return checks.filter(([, isSo]) => isSo).map(([doubt]) => doubt);
}
