import { fromWallClock } from '../domain/business-day';
import { parseAmount } from '../domain/money';
import { isOpenAt, type Hours } from '../domain/opening-hours';
import { adjustmentOf } from '../domain/order-total';
import type { PriceWarning } from '../domain/price-order';
import { MINUTE_MS } from '../domain/time';
import { priceOf, type Pricing } from './draft-content';
import type { Draft } from './order-draft';

export type Doubt =
  | PriceWarning
  | 'noAddress'
  | 'pastPromise'
  | 'tooSoon'
  | 'outsideHours'
  | 'excessDiscount'
  | 'shortPayment';

interface Circumstances extends Pricing, Hours {
  total: number;
  nowMs: number;
  /** When it would be ready or at the door, if wanted as soon as possible. */
  soonestMs: number;
  /** The order before this edit. What it had already, such as a promise now past, is no slip. */
  original?: Draft;
}

/** Whether an edit leaves the order going where it went. */
export function isPlaceSettled(draft: Draft, original: Draft | undefined): boolean {
  const placeOf = ({ type, address, pin }: Draft): string => JSON.stringify([type, address, pin]);
  return original !== undefined && placeOf(original) === placeOf(draft);
}

/** What looks like a slip. It is pointed out, but an order is never refused for it. */
export function doubtsAbout(draft: Draft, circumstances: Circumstances): Doubt[] {
  const { currency, timeZone, total, nowMs, soonestMs, original } = circumstances;
  const price = priceOf(draft, circumstances);
  const tendered = draft.method === 'CASH' ? parseAmount(draft.tendered, currency) : null;
  const paid = parseAmount(draft.amountPaid ?? '', currency) ?? 0;
  const isNewPromise = draft.promisedAt !== original?.promisedAt;
  const promisedMs = draft.promisedAt ? +fromWallClock(draft.promisedAt, timeZone) : soonestMs;
  const isPast = promisedMs < nowMs - MINUTE_MS;
  const hasLines = draft.lines.length > 0;
  const hasAddress = draft.address.trim() !== '';
  const isNewPlace = hasAddress && !isPlaceSettled(draft, original);
  const checks: [Doubt, boolean][] = [
    ['noAddress', draft.type === 'DELIVERY' && hasLines && !hasAddress],
    ...price.warnings.map((warning): [Doubt, boolean] => [
      warning,
      isNewPlace && (hasLines || warning !== 'below_minimum'),
    ]),
    ['pastPromise', isNewPromise && isPast],
    ['tooSoon', !original && !isPast && promisedMs < soonestMs - MINUTE_MS],
    ['outsideHours', isNewPromise && !isOpenAt(promisedMs, circumstances)],
    ['excessDiscount', adjustmentOf({ ...price, total: price.tip }) > 0],
    ['shortPayment', tendered !== null && tendered > 0 && tendered < total - paid],
  ];
  return checks.filter(([, isSo]) => isSo).map(([doubt]) => doubt);
}
