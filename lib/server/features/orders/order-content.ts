import type { OrderListDto } from '@/lib/api/order';
import { PLAIN_BLANKS, plainValues } from '@/lib/api/order-fields';
import type { OrderChanges } from '@/lib/api/order-input';
import { MAX_AMOUNT } from '@/lib/domain/money';
import { totalAfterEdit, totalOf, withRates } from '@/lib/domain/order-total';
import type { Order } from '../../platform/db/client';
import { invalid, type Refusal } from '../../platform/refusal';
import { linesFrom } from './order-lines';
import { amountPaidAfter } from '@/lib/domain/payment';

/** What an order says, as opposed to where it stands. */
export type Content = Pick<OrderListDto, keyof OrderChanges>;

const BLANK: Omit<Content, 'promisedAt'> = {
  ...PLAIN_BLANKS,
  customer: { name: null, phone: null },
  address: { text: null, instructions: null, lat: null, lng: null },
  items: [],
  charges: [],
  payment: { method: null, tendered: null },
  total: 0,
  tip: 0,
  amountPaid: null,
  prepMinutes: 0,
};

export const NO_DOUBT_OF_TIME = { isDayOnly: false, unusedDate: null };

export function blankContent(promisedAt: string): Content {
  return { ...BLANK, promisedAt };
}

/** Left out keeps the value, and null returns it to blank. */
function changed<T>(given: T | null | undefined, current: T, blank: T): T {
  return given === undefined ? current : (given ?? blank);
}

function merged<T extends object>(given: Partial<T> | null | undefined, current: T, blank: T): T {
  if (given === null) return blank;
  const defined = Object.entries(given ?? {}).filter(([, value]) => value !== undefined);
  return { ...current, ...Object.fromEntries(defined) };
}

function addressAfter(
  current: Content['address'],
  given: OrderChanges['address'],
): Content['address'] {
  // A pin that was dropped for the old address would send the rider to the wrong door.
  const hasMoved = given?.text !== undefined && given.text !== current.text;
  return merged(given, hasMoved ? { ...current, lat: null, lng: null } : current, BLANK.address);
}

/** Creating is changing a blank order, so both follow the same rules. */
export function withChanges(current: Content, changes: OrderChanges): Content | Refusal {
  const items = changes.items ? linesFrom(changes.items, current.items) : current.items;
  const bill = {
    items,
    charges: withRates(items, changed(changes.charges, current.charges, BLANK.charges)),
    tip: changed(changes.tip, current.tip, BLANK.tip),
  };
  const promisedAt = new Date(changes.promisedAt ?? current.promisedAt).toISOString();
  // Whoever gives the order another time has settled any doubt about it.
  const kept = { ...current, ...(promisedAt !== current.promisedAt && NO_DOUBT_OF_TIME) };
  const money = {
    payment: merged(changes.payment, current.payment, BLANK.payment),
    total: changed(changes.total, totalAfterEdit(current, bill), totalOf(bill)),
  };
  const content: Content = {
    ...bill,
    ...money,
    ...plainValues((name) => changed(changes[name], kept[name], PLAIN_BLANKS[name])),
    customer: merged(changes.customer, current.customer, BLANK.customer),
    address: addressAfter(current.address, changes.address),
    promisedAt,
    prepMinutes: changes.prepMinutes ?? current.prepMinutes,
    amountPaid: amountPaidAfter(current, money, changes.amountPaid),
  };
  if (Math.max(content.total, totalOf(bill)) > MAX_AMOUNT) {
    return invalid('items', `The total must be at most ${MAX_AMOUNT} minor units`);
  }
  if ((content.address.lat === null) !== (content.address.lng === null)) {
    return invalid('address', 'Give both lat and lng, or neither');
  }
  return content;
}

export function columnsOf(content: Content) {
  const { customer, address, payment, promisedAt, ...rest } = content;
  return {
    ...rest,
    total: BigInt(content.total),
    tip: BigInt(content.tip),
    amountPaid: content.amountPaid === null ? null : BigInt(content.amountPaid),
    promisedAt: new Date(promisedAt),
    customerName: customer.name,
    customerPhone: customer.phone,
    addressText: address.text,
    addressInstructions: address.instructions,
    addressLat: address.lat,
    addressLng: address.lng,
    paymentMethod: payment.method,
    tendered: payment.tendered === null ? null : BigInt(payment.tendered),
  } satisfies Partial<Order>;
}
