import type { NewOrder } from '@/lib/api/order-input';
import { toMinorUnits } from '@/lib/domain/money';
import type { PaymentMethod } from '@/lib/domain/order-kinds';
import type { Reading, Report, ReportedStatus, ShopField } from '../adapter';
import { readSlot, type Slot } from '../slots/read-slot';
import * as wire from '../wire';
import type { WooOrder } from './order-shape';
import { readLines } from './read-lines';

const STATUSES: Record<string, ReportedStatus> = {
  'auto-draft': 'held',
  'checkout-draft': 'held',
  pending: 'held',
  'on-hold': 'held',
  failed: 'held',
  processing: 'RECEIVED',
  completed: 'DELIVERED',
  cancelled: 'CANCELLED',
  refunded: 'CANCELLED',
  trash: 'CANCELLED',
};

/** How it is to be paid on handing over, if it is. Owners rename `cod` when they take cards. */
function methodAtDoor(order: WooOrder, marked: PaymentMethod | null): PaymentMethod | null {
  if (marked) return marked === 'PREPAID' ? null : marked;
  const mayBeCard = /card|tarjeta|dat[aá]fono|\btpv\b|bizum/i.test(order.payment_method_title);
  return order.payment_method === 'cod' && !mayBeCard ? 'CASH' : null;
}

function statusOf(order: WooOrder, marked: PaymentMethod | null): ReportedStatus {
  const { status, date_paid_gmt, payment_method } = order;
  const isPaidLater = payment_method === 'cod' || methodAtDoor(order, marked) !== null;
  // Cheques and transfers start on hold, and stay there if they are really paid at the door.
  if (status === 'on-hold' && marked && isPaidLater) return 'RECEIVED';
  // A plugin's own status says nothing to us, so then the payment decides.
  return STATUSES[status] ?? (date_paid_gmt || isPaidLater ? 'RECEIVED' : 'held');
}

/** `date_paid` alone proves nothing: it is stamped on nearly any order that enters `processing`. */
function isPaidOnline(order: WooOrder, marked: PaymentMethod | null): boolean {
  if (statusOf(order, marked) === 'held' || methodAtDoor(order, marked)) return false;
  if (order.total === 0) return true;
  return marked === 'PREPAID' || (!!order.date_paid_gmt && order.transaction_id !== '');
}

/** A refund leaves the shop's total and lines as they were, so it is taken off here. */
function moneyOf(
  order: WooOrder,
  marked: PaymentMethod | null,
  currency: string,
): Partial<NewOrder> {
  const refunds = order.refunds.map(({ total = 0 }) => ['Refund', -Math.abs(total)] as const);
  const refunded = wire.chargesOf(refunds, currency).reduce((sum, { amount }) => sum - amount, 0);
  const total =
    order.total === undefined ? null : Math.max(0, toMinorUnits(order.total, currency) - refunded);
  const isPaid = isPaidOnline(order, marked);
  const charges = [
    ...order.shipping_lines.map(
      ({ method_title, total }) => [method_title || 'Shipping', total] as const,
    ),
    ...order.fee_lines.map(({ name, total }) => [name || 'Fee', total] as const),
    ['Discount', -(order.discount_total ?? 0)] as const,
    ['Tax', order.total_tax] as const,
    ...refunds,
  ];
  return {
    charges: wire.chargesOf(charges, currency),
    total,
    payment: { method: isPaid ? 'PREPAID' : methodAtDoor(order, marked) },
    amountPaid: isPaid ? total : null,
    paymentLabel: methodOf(order)?.label ?? 'WooCommerce',
  };
}

function transactionOf(order: WooOrder, currency: string): Report['transaction'] {
  const { transaction_id: id, status, total = 0, date_paid_gmt } = order;
  if (!id || !date_paid_gmt) return undefined;
  return { id, amount: status === 'failed' ? 0 : toMinorUnits(total, currency) };
}

function methodOf({ payment_method: id, payment_method_title }: WooOrder): Report['method'] {
  return id
    ? { id: wire.nameOf([id]), label: wire.nameOf([payment_method_title || id]) }
    : undefined;
}

function contentOf(order: WooOrder, { type: chosenType, ...time }: Slot) {
  const { billing, shipping, shipping_lines } = order;
  const isPickUp = shipping_lines.some(({ method_id }) =>
    /^(?:local_pickup|pickup_location)(?::|$)/.test(method_id),
  );
  const type = chosenType ?? (isPickUp ? 'COLLECTION' : 'DELIVERY');
  const to = shipping.address_1 ? shipping : billing;
  const refundReasons = order.refunds.map(({ reason }) => reason && `Refund: ${reason}`);
  return {
    ...time,
    type,
    displayNumber: order.number || order.id,
    placedAt: order.date_created_gmt,
    customer: {
      name:
        wire.nameOf([to.first_name, to.last_name]) ||
        wire.nameOf([billing.first_name, billing.last_name]),
      phone: wire.nameOf([billing.phone || shipping.phone]),
    },
    address:
      type === 'COLLECTION'
        ? null
        : { text: wire.noteOf([to.address_1, to.address_2, wire.nameOf([to.postcode, to.city])]) },
    notes: wire.noteOf([order.customer_note, ...refundReasons], '\n'),
  } satisfies Partial<NewOrder>;
}

function fieldsIn(metaData: WooOrder['meta_data']): ShopField[] {
  return metaData.filter(({ value }) => value).map(({ key, value }) => ({ key, value }));
}

export function readOrder(order: WooOrder, reading: Reading): Report {
  const currency = order.currency || reading.location.currency;
  const marked = reading.meaningOf(order.payment_method);
  const status = statusOf(order, marked);
  const fields = [order, ...order.shipping_lines].flatMap(({ meta_data }) => fieldsIn(meta_data));
  const onLines = order.line_items.flatMap(({ meta_data }) => fieldsIn(meta_data));
  const { slot } = readSlot(fields, onLines, order.date_created_gmt, reading);
  return {
    externalId: order.id,
    status,
    reason: `WooCommerce: ${order.status}`,
    modifiedAt: order.date_modified_gmt,
    paidAt: isPaidOnline(order, marked) ? order.date_paid_gmt : undefined,
    transaction: transactionOf(order, currency),
    method: methodOf(order),
    awaitsPerson: order.status === 'on-hold' && marked === null,
    trash: order.status === 'trash' ? 'in' : undefined,
    fields,
    order: {
      ...contentOf(order, slot),
      ...moneyOf(order, marked, currency),
      items: readLines(order.line_items, currency),
      currency,
    },
  };
}
