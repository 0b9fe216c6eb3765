import type { OrderChanges } from '../api/order-input';
import { fromWallClock } from '../domain/business-day';
import { parseAmount } from '../domain/money';
import type { Bill, Charge } from '../domain/order-total';
import { priceOrder, type Price, type Terms } from '../domain/price-order';
import type { Door } from '../domain/zones';
import { changedFields } from './changed-fields';
import { chosenIn } from './draft-lines';
import type { Draft, DraftCharge, Locale } from './order-draft';

/** All that it takes to turn a draft into an order. */
export type Pricing = Locale & Terms;

export function doorOf({ address, pin }: Draft): Door {
  return { lat: null, lng: null, ...(pin?.text === address && pin), text: address.trim() || null };
}

function chargeOf({ label, amount, kind, isPercent }: DraftCharge, currency: string): Charge {
  if (isPercent) {
    const percent = Math.min(100, Math.max(0, Number(amount.replace(',', '.')) || 0));
    return { label, amount: 0, kind, percent };
  }
  const typed = parseAmount(amount, currency) ?? 0;
  return { label, amount: kind === 'discount' ? 0 - typed : typed, kind };
}

function itemsOf({ lines }: Draft, currency: string) {
  return lines.map((line) => {
    const { id, name, notes } = line;
    return { id, name, notes, quantity: Number(line.quantity), ...chosenIn(line, currency) };
  });
}

/** Its `charges` begin with the draft's own, in their order. */
export function priceOf(draft: Draft, pricing: Pricing): Price & Bill {
  const { type, address, zone } = draft;
  const { currency } = pricing;
  const items = itemsOf(draft, currency);
  const tip = parseAmount(draft.tip ?? '', currency) ?? 0;
  const charges = draft.charges
    .map((charge) => chargeOf(charge, currency))
    // Nothing is charged for a delivery that has become a collection.
    .map((charge) =>
      charge.kind === 'fee' && type !== 'DELIVERY' ? { ...charge, amount: 0 } : charge,
    );
  const zoneId = zone?.text === address ? zone.id : undefined;
  const order = { type, items, charges, tip, zoneId, address: doorOf(draft) };
  return { ...priceOrder(order, { ...pricing, tax: draft.tax ?? pricing.tax }), items, tip };
}

function isWorthKeeping({ label, amount, kind, percent }: Charge): boolean {
  return label.trim() !== '' && (kind === undefined || amount !== 0 || !!percent);
}

export function contentOf(
  draft: Draft,
  pricing: Pricing,
): OrderChanges & Required<Pick<OrderChanges, 'items'>> {
  const { currency, timeZone } = pricing;
  const { charges, tip, includedTaxPercent } = priceOf(draft, pricing);
  return {
    type: draft.type,
    priority: draft.isUrgent ? 'HIGH' : 'NORMAL',
    partnerName: draft.partnerName,
    customer: { name: draft.name, phone: draft.phone },
    address:
      draft.type === 'DELIVERY' ? { ...doorOf(draft), instructions: draft.instructions } : null,
    table: draft.type === 'DINE_IN' ? draft.table : null,
    notes: draft.notes,
    allergyNote: draft.allergyNote,
    promisedAt: draft.promisedAt ? fromWallClock(draft.promisedAt, timeZone).toISOString() : null,
    payment: {
      method: draft.method || null,
      tendered: draft.method === 'CASH' ? parseAmount(draft.tendered, currency) : null,
    },
    ...(draft.amountPaid !== undefined && { amountPaid: parseAmount(draft.amountPaid, currency) }),
    items: itemsOf(draft, currency),
    charges: charges.filter(isWorthKeeping),
    tip,
    includedTaxPercent,
  };
}

export function changesBetween(before: Draft, after: Draft, pricing: Pricing): OrderChanges {
  return changedFields(contentOf(before, pricing), contentOf(after, pricing));
}
