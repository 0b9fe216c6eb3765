import type { PaymentMethod } from './order-kinds';

export interface Payable {
  total: number;
  payment: { method: PaymentMethod | null; tendered: number | null };
  /** Paid in advance. Null is all of a PREPAID order, and none of any other. */
  amountPaid: number | null;
}

type Owing = Pick<Payable, 'payment'> & { amountDue: number };

export function amountDueOf({ total, payment, amountPaid }: Payable): number {
  const paid = amountPaid ?? (payment.method === 'PREPAID' ? total : 0);
  return Math.max(0, total - paid);
}

/**
 * What has been paid once an order is edited, `given` being what the edit says of it. Nobody has
 * paid for a dish that is added to a prepaid order, but marking an order as prepaid covers it all.
 */
export function amountPaidAfter(
  before: Payable,
  { total, payment }: Omit<Payable, 'amountPaid'>,
  given: number | null | undefined,
): number | null {
  if (payment.method !== 'PREPAID') return given === undefined ? before.amountPaid : given || null;
  const wasPrepaid = before.payment.method === 'PREPAID';
  const paid = given === undefined && wasPrepaid ? (before.amountPaid ?? before.total) : given;
  return paid === undefined || paid === total ? null : paid;
}

export function changeDue({ amountDue, payment }: Owing): number {
  if (payment.method !== 'CASH' || payment.tendered === null) return 0;
  return Math.max(0, payment.tendered - amountDue);
}

/** `courier` is a partner's, who pays at the counter. `check` is money owed in a way not known. */
export type Collection = 'cash' | 'card' | 'courier' | 'check';

/** How the amount due is to be taken. Null if none is, or if nobody has said anything of payment. */
export function collectionOf(
  order: Payable & Owing & { courierName: string | null; paymentLabel: string | null },
): Collection | null {
  const { amountDue, payment, amountPaid, courierName, paymentLabel } = order;
  if (amountDue === 0) return null;
  if (payment.method === 'CASH') return courierName ? 'courier' : 'cash';
  if (payment.method === 'CARD') return 'card';
  return paymentLabel !== null || amountPaid !== null ? 'check' : null;
}

/** Whether the name that an owner gave a way of paying says cash, and nothing but cash. */
export function namesCash(label: string): boolean {
  const mayBeCard = /(?<!gift.)card|tarjeta(?! de regalo)|dat[aá]fono/i.test(label);
  return /\bcash\b(?! ?app)|\bcod\b|efectivo|reembolso/i.test(label) && !mayBeCard;
}
