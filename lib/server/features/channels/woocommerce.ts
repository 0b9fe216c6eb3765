import { decodeHTML } from 'entities';
import { z } from 'zod';
import type { LineInput, NewOrder } from '@/lib/api/order-input';
import { toMinorUnits } from '@/lib/domain/money';
import type { ChannelAdapter, Connection, ReportedStatus } from './adapter';
import * as wire from './wire';

const PAGE_SIZE = 50;

const html = wire.text.transform((value) => decodeHTML(value));
const gmt = wire.text.transform((time) => wire.instantOf(`${time}Z`));
const party = wire.maybe(
  z.object({
    first_name: html,
    last_name: html,
    address_1: html,
    address_2: html,
    postcode: html,
    city: html,
    phone: wire.text,
  }),
);
const option = z.object({
  key: wire.text,
  display_key: html,
  value: z.unknown().optional(),
  display_value: z.unknown().optional(),
});

const line = z.object({
  name: html,
  sku: wire.text,
  quantity: wire.decimal,
  price: wire.optionalDecimal,
  subtotal: wire.optionalDecimal,
  meta_data: wire.listOf(option),
});

const wooOrder = z.object({
  id: wire.identifier,
  number: wire.text,
  status: z.string(),
  currency: wire.text,
  date_created_gmt: gmt,
  date_modified_gmt: gmt,
  date_paid_gmt: gmt,
  total: wire.optionalDecimal,
  total_tax: wire.optionalDecimal,
  discount_total: wire.optionalDecimal,
  payment_method: wire.text,
  customer_note: html,
  billing: party,
  shipping: party,
  line_items: z.array(line),
  shipping_lines: wire.listOf(
    z.object({ method_id: wire.text, method_title: html, total: wire.optionalDecimal }),
  ),
  fee_lines: wire.listOf(z.object({ name: html, total: wire.optionalDecimal })),
});
type WooOrder = z.infer<typeof wooOrder>;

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

/** A plugin's own status says nothing to us, so then the payment decides. */
function statusOf({ status, date_paid_gmt, payment_method }: WooOrder): ReportedStatus {
  return STATUSES[status] ?? (date_paid_gmt || payment_method === 'cod' ? 'RECEIVED' : 'held');
}

function spelled(value: unknown): string {
  if (value === null || value === undefined) return '';
  return typeof value === 'object'
    ? Object.values(value).map(spelled).filter(Boolean).join(', ')
    : decodeHTML(String(value)).trim();
}

function toLine(
  { name, sku, quantity, price = 0, subtotal, meta_data }: z.infer<typeof line>,
  currency: string,
): LineInput {
  const options = meta_data
    .filter(({ key, display_key }) => !key.startsWith('_') && !display_key.startsWith('_'))
    .map(({ key, display_key, value, display_value }) => [
      display_key || key,
      spelled(display_value) || spelled(value),
    ]);
  return {
    name: wire.nameOf([name]),
    sku: wire.nameOf([sku]),
    quantity,
    // `price` has coupons taken off already, and those are shown as a charge.
    unitPrice: toMinorUnits(subtotal === undefined ? price : subtotal / quantity, currency),
    modifiers: options
      .filter(([, value]) => value)
      .map((parts) => ({ name: wire.nameOf(parts, ': ') })),
  };
}

function toOrder(order: WooOrder, currency: string): NewOrder {
  const { billing, shipping, shipping_lines } = order;
  const isCollected = shipping_lines.some(({ method_id }) =>
    /^(?:local_pickup|pickup_location)(?::|$)/.test(method_id),
  );
  const to = shipping.address_1 ? shipping : billing;
  const charges = [
    ...shipping_lines.map(
      ({ method_title, total }) => [method_title || 'Shipping', total] as const,
    ),
    ...order.fee_lines.map(({ name, total }) => [name || 'Fee', total] as const),
    ['Discount', -(order.discount_total ?? 0)] as const,
    ['Tax', order.total_tax] as const,
  ];
  return {
    displayNumber: order.number || order.id,
    type: isCollected ? 'COLLECTION' : 'DELIVERY',
    placedAt: order.date_created_gmt,
    customer: {
      name:
        wire.nameOf([to.first_name, to.last_name]) ||
        wire.nameOf([billing.first_name, billing.last_name]),
      phone: wire.nameOf([billing.phone || shipping.phone]),
    },
    address: isCollected
      ? null
      : { text: wire.noteOf([to.address_1, to.address_2, wire.nameOf([to.postcode, to.city])]) },
    notes: wire.noteOf([order.customer_note]),
    items: order.line_items
      .filter(({ quantity }) => quantity > 0)
      .map((item) => toLine(item, currency)),
    charges: wire.chargesOf(charges, currency),
    currency,
    total: order.total === undefined ? null : toMinorUnits(order.total, currency),
    payment: { method: order.payment_method === 'cod' ? 'CASH' : 'PREPAID' },
  };
}

function ordersApi(
  { url, apiKey }: Connection,
  rest: string,
): { url: string; headers: Record<string, string> } {
  return {
    url: `${wire.withoutTrailingSlash(url)}/wp-json/wc/v3/orders${rest}`,
    headers: { Authorization: `Basic ${Buffer.from(apiKey ?? '').toString('base64')}` },
  };
}

export const woocommerce: ChannelAdapter = {
  isPing: (body) => /^webhook_id=\d+$/.test(body),
  isAuthentic: (headers, body, secret) =>
    wire.hasSignature(headers.get('X-WC-Webhook-Signature'), body, secret),
  topicOf: (headers) => headers.get('X-WC-Webhook-Topic') ?? 'order.updated',

  read(topic, json, location) {
    if (!topic.startsWith('order.')) return 'ignored';
    if (topic === 'order.deleted') {
      return {
        externalId: wooOrder.pick({ id: true }).parse(json).id,
        status: 'CANCELLED',
        reason: 'WooCommerce: deleted',
      };
    }
    const order = wooOrder.parse(json);
    return {
      externalId: order.id,
      status: statusOf(order),
      reason: `WooCommerce: ${order.status}`,
      modifiedAt: order.date_modified_gmt,
      order: toOrder(order, order.currency || location.currency),
    };
  },

  canBeToldOfCancelling: true,
  tell({ order, reported, told }, connection) {
    const echo =
      order.status === 'DELIVERED' || order.status === 'CANCELLED' ? order.status : 'RECEIVED';
    // An open order is worth a call only to take back something that we said.
    if (echo === reported || (echo === 'RECEIVED' && told.length === 0)) return [];
    const status = { DELIVERED: 'completed', CANCELLED: 'cancelled', RECEIVED: 'processing' }[echo];
    const target = ordersApi(connection, `/${encodeURIComponent(order.externalId ?? '')}`);
    return [
      {
        key: status,
        echo,
        request: { method: 'PUT', ...target, body: JSON.stringify({ status }) },
      },
    ];
  },

  poll(connection, since, page) {
    // By id, an order that changes while we page can repeat another, but never push one out of sight.
    const query = {
      modified_after: since.toISOString().slice(0, 19),
      dates_are_gmt: 'true',
      orderby: 'id',
      order: 'asc',
      per_page: String(PAGE_SIZE),
      page: String(page),
    };
    return { method: 'GET', ...ordersApi(connection, `?${new URLSearchParams(query)}`) };
  },
};
