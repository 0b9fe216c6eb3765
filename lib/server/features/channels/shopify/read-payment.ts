import type { NewOrder } from '@/lib/api/order-input';
import { toMinorUnits } from '@/lib/domain/money';
import type { PaymentMethod } from '@/lib/domain/order-kinds';
import type { Reading, Report } from '../adapter';
import * as wire from '../wire';
import type { ShopifyOrder } from './order-shape';
import { namesCash } from '@/lib/domain/payment';

const ONLINE =
  /^(?:shopify_payments|shop_pay|paypal|stripe|klarna|mollie|adyen|amazon|redsys|bogus)/i;
const VOUCHER = /^(?:gift_card|shopify_store_credit)$/;

interface Payment extends Pick<Report, 'method' | 'transaction'> {
  /** A provider is still working on it, or has let it lapse. */
  isAwaited: boolean;
  money: Pick<NewOrder, 'charges' | 'total' | 'payment' | 'amountPaid' | 'paymentLabel'>;
}

/** A manual method is known only by the name that the owner gave it. */
function usualMeaningOf(gateway: string): PaymentMethod | null {
  if (namesCash(gateway)) return 'CASH';
  return ONLINE.test(gateway) ? 'PREPAID' : null;
}

/** `current_total_price` goes down for a refunded dish, but not for money alone. */
function billOf(order: ShopifyOrder, currency: string): Pick<NewOrder, 'charges' | 'total'> {
  const minor = (amount = 0): number => toMinorUnits(amount, currency);
  const refunded = order.refunds
    .flatMap(({ transactions }) => transactions)
    .filter(({ kind, status }) => kind === 'refund' && status !== 'failure' && status !== 'error')
    .reduce((sum, { amount }) => sum + minor(amount), 0);
  const current = order.current_total_price ?? order.total_price;
  const takenOff = minor(order.total_price ?? current) - minor(current);
  const refund = Math.min(minor(current), Math.max(0, refunded - Math.max(0, takenOff)));
  const charges = wire.chargesOf(
    [
      ...order.shipping_lines.map(({ title, price }) => [title || 'Shipping', price] as const),
      ['Discount', -(order.total_discounts ?? 0)],
    ],
    currency,
  );
  return {
    charges: refund > 0 ? [...charges, { label: 'Refund', amount: -refund }] : charges,
    total: current === undefined ? null : minor(current) - refund,
  };
}

/** Null if the order does not say. An authorised card is outstanding, but is no matter for a rider. */
function outstandingOf(order: ShopifyOrder, currency: string): number | null {
  const { financial_status: status, total_outstanding: amount } = order;
  if (status === 'authorized') return 0;
  if (status === 'expired' || (status === 'pending' && !amount)) return null;
  if (amount !== undefined) return Math.max(0, toMinorUnits(amount, currency));
  return status === 'paid' || status === 'partially_refunded' ? 0 : null;
}

export function readPayment(
  order: ShopifyOrder,
  { meaningOf }: Reading,
  currency: string,
): Payment {
  const { financial_status: status, payment_gateway_names: names } = order;
  // Earlier names are attempts that failed.
  const gateway = wire.nameOf([names.findLast((name) => !VOUCHER.test(name)) ?? names[0]]);
  const meaning = meaningOf(gateway) ?? usualMeaningOf(gateway);
  const bill = billOf(order, currency);
  const outstanding = outstandingOf(order, currency);
  const atDoor = meaning === 'PREPAID' ? null : meaning;
  return {
    method: gateway ? { id: gateway, label: gateway } : undefined,
    transaction:
      status === 'authorized'
        ? { id: status, amount: toMinorUnits(order.total_price ?? 0, currency) }
        : undefined,
    isAwaited: status === 'expired' || (status === 'pending' && meaning === 'PREPAID'),
    money: {
      ...bill,
      payment: { method: outstanding === 0 ? 'PREPAID' : atDoor },
      amountPaid:
        outstanding === null || !bill.total ? null : Math.max(0, bill.total - outstanding),
      paymentLabel: gateway || 'Shopify',
    },
  };
}
