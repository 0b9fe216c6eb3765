import type { OrderType, PaymentMethod } from './order-kinds';
import type { OrderStatus } from './order-status';
import type { Charge } from './order-total';

/** Where an order's money is. `otherCash` is of a delivery that names nobody who took it out. */
export const PAID_BY = [
  'prepaid',
  'card',
  'riderCash',
  'counterCash',
  'courierCash',
  'otherCash',
  'unknown',
  'uncollected',
] as const;
export type PaidBy = (typeof PAID_BY)[number];

/** `refunded` has been paid back by a shop. The other two were paid in advance, and are owed back. */
export const REFUND_KINDS = ['refunded', 'cancelled', 'reduced'] as const;
type RefundKind = (typeof REFUND_KINDS)[number];

interface Sale {
  status: OrderStatus;
  type: OrderType;
  riderId: string | null;
  courierName: string | null;
  payment: { method: PaymentMethod | null };
  charges: readonly Charge[];
  total: number;
  amountPaid: number | null;
  amountDue: number;
}

export function sumOf<T>(things: readonly T[], amountOf: (thing: T) => number): number {
  return things.reduce((sum, thing) => sum + amountOf(thing), 0);
}

function collectedBy({ status, type, riderId, courierName, payment }: Sale): PaidBy {
  if (status !== 'DELIVERED') return 'uncollected';
  if (payment.method !== 'CASH') return payment.method === 'CARD' ? 'card' : 'unknown';
  if (riderId !== null) return 'riderCash';
  if (courierName !== null) return 'courierCash';
  return type === 'DELIVERY' ? 'otherCash' : 'counterCash';
}

/** Splits the total of an order that is not cancelled into what was paid ahead and the rest. */
export function paymentsOf(sale: Sale): { paidBy: PaidBy; amount: number }[] {
  return [
    { paidBy: 'prepaid' as const, amount: sale.total - sale.amountDue },
    { paidBy: collectedBy(sale), amount: sale.amountDue },
  ].filter(({ amount }) => amount > 0);
}

/** Charges from shops, files and most programs have no kind, so they go by their label and sign. */
export function kindOfCharge({
  kind,
  label,
  amount,
}: Charge): NonNullable<Charge['kind']> | 'refund' {
  if (kind) return kind;
  if (amount < 0) return /^(?:refund|reembolso)$/i.test(label) ? 'refund' : 'discount';
  return /^(?:tax(?:es)?|vat|iva|impuestos?)$/i.test(label) ? 'tax' : 'fee';
}

export function refundsOf(sale: Sale): { kind: RefundKind; amount: number }[] {
  const refunds = sale.charges.filter((charge) => kindOfCharge(charge) === 'refund');
  const paid = sale.amountPaid ?? sale.total - sale.amountDue;
  return [
    { kind: 'refunded' as const, amount: sumOf(refunds, ({ amount }) => -amount) },
    sale.status === 'CANCELLED'
      ? { kind: 'cancelled' as const, amount: paid }
      : { kind: 'reduced' as const, amount: paid - sale.total },
  ].filter(({ amount }) => amount > 0);
}
