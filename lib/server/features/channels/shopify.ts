import { z } from 'zod';
import type { LineInput, NewOrder } from '@/lib/api/order-input';
import { toMinorUnits } from '@/lib/domain/money';
import type { PaymentMethod } from '@/lib/domain/order-kinds';
import type { ChannelAdapter } from './adapter';
import * as wire from './wire';

const { text, optionalDecimal } = wire;

const address = wire.maybe(
  z.object({
    name: text,
    address1: text,
    address2: text,
    zip: text,
    city: text,
    phone: text,
    latitude: optionalDecimal,
    longitude: optionalDecimal,
  }),
);
const properties = wire
  .listOf(z.object({ name: text, value: text }))
  .transform((all) =>
    all
      .filter(({ name, value }) => value && !name.startsWith('_'))
      .map(({ name, value }) => wire.nameOf([name, value], ': ')),
  );

const line = z.object({
  title: text,
  variant_title: text,
  sku: text,
  quantity: wire.decimal,
  current_quantity: optionalDecimal,
  price: optionalDecimal,
  properties,
});

const shopifyOrder = z.object({
  // JSON.parse has already corrupted a numeric id above 2^53, so that one is only a fallback.
  admin_graphql_api_id: text,
  id: wire.identifier.optional().catch(undefined),
  name: text,
  currency: text,
  created_at: text.transform(wire.instantOf),
  updated_at: text.transform(wire.instantOf),
  cancelled_at: text,
  cancel_reason: text,
  financial_status: text,
  fulfillment_status: text,
  payment_gateway_names: wire.listOf(text),
  total_price: optionalDecimal,
  current_total_price: optionalDecimal,
  total_outstanding: optionalDecimal,
  total_discounts: optionalDecimal,
  phone: text,
  note: text,
  note_attributes: properties,
  customer: wire.maybe(z.object({ first_name: text, last_name: text, phone: text })),
  billing_address: address,
  shipping_address: address,
  line_items: z.array(line),
  shipping_lines: wire.listOf(z.object({ title: text, price: optionalDecimal })),
});
type ShopifyOrder = z.infer<typeof shopifyOrder>;

function toLine(item: z.infer<typeof line>, currency: string): LineInput {
  const variant =
    item.variant_title && item.variant_title !== 'Default Title'
      ? [wire.nameOf([item.variant_title])]
      : [];
  return {
    name: wire.nameOf([item.title]),
    sku: wire.nameOf([item.sku]),
    quantity: item.current_quantity ?? item.quantity,
    unitPrice: toMinorUnits(item.price ?? 0, currency),
    modifiers: [...variant, ...item.properties].map((name) => ({ name })),
  };
}

/** An authorised card is still outstanding, but is no matter for the rider. */
function paymentMethodOf({
  financial_status,
  total_outstanding,
  payment_gateway_names,
}: ShopifyOrder): PaymentMethod | null {
  const isOwed =
    total_outstanding === undefined ? financial_status === 'pending' : total_outstanding > 0;
  if (!isOwed || financial_status === 'authorized' || financial_status === 'paid') return 'PREPAID';
  const isCash = payment_gateway_names.some((name) =>
    /cash|\bcod\b|efectivo|reembolso/i.test(name),
  );
  return isCash && financial_status !== 'partially_paid' ? 'CASH' : null;
}

function toOrder(order: ShopifyOrder, currency: string): NewOrder {
  const { shipping_address: to, billing_address: billing, customer } = order;
  const total = order.current_total_price ?? order.total_price;
  return {
    displayNumber: order.name.replace(/^#/, ''),
    type: to.address1 ? 'DELIVERY' : 'COLLECTION',
    placedAt: order.created_at,
    customer: {
      name:
        wire.nameOf([to.name]) ||
        wire.nameOf([customer.first_name, customer.last_name]) ||
        wire.nameOf([billing.name]),
      phone: wire.nameOf([to.phone || order.phone || billing.phone || customer.phone]),
    },
    address: to.address1
      ? {
          text: wire.noteOf([to.address1, to.address2, wire.nameOf([to.zip, to.city])]),
          ...wire.pointAt(to.latitude, to.longitude),
        }
      : null,
    notes: wire.noteOf([order.note, ...order.note_attributes], '\n'),
    items: order.line_items
      .map((item) => toLine(item, currency))
      .filter(({ quantity }) => quantity > 0),
    charges: wire.chargesOf(
      [
        ...order.shipping_lines.map(({ title, price }) => [title || 'Shipping', price] as const),
        ['Discount', -(order.total_discounts ?? 0)],
      ],
      currency,
    ),
    currency,
    total: total === undefined ? null : toMinorUnits(total, currency),
    payment: { method: paymentMethodOf(order) },
  };
}

export const shopify: ChannelAdapter = {
  isAuthentic: (headers, body, secret) =>
    wire.hasSignature(headers.get('X-Shopify-Hmac-Sha256'), body, secret),
  topicOf: (headers) =>
    headers.get('X-Shopify-Test') === 'true'
      ? 'test'
      : (headers.get('X-Shopify-Topic') ?? 'orders/updated'),

  read(topic, json, location) {
    if (topic === 'test') return 'test';
    if (!/^orders\/(?:create|updated|cancelled|paid|fulfilled)$/.test(topic)) return 'ignored';
    const order = shopifyOrder.parse(json);
    const isCancelled = topic === 'orders/cancelled' || order.cancelled_at !== '';
    const isFulfilled = topic !== 'orders/create' && order.fulfillment_status === 'fulfilled';
    return {
      externalId: wire.identifier.parse(/\d+$/.exec(order.admin_graphql_api_id)?.[0] ?? order.id),
      status: isCancelled ? 'CANCELLED' : isFulfilled ? 'DELIVERED' : 'RECEIVED',
      reason: `Shopify: ${order.cancel_reason || 'cancelled'}`,
      modifiedAt: order.updated_at,
      order: toOrder(order, order.currency || location.currency),
    };
  },
};
