import type { LineInput, NewOrder } from '@/lib/api/order-input';
import { toMinorUnits } from '@/lib/domain/money';
import type { ChannelAdapter, Reading, ReportedStatus, ShopField } from '../adapter';
import { readSlot } from '../slots/read-slot';
import * as wire from '../wire';
import { shopifyOrder, type ShopifyOrder } from './order-shape';
import { readPayment } from './read-payment';

/** A key that starts with an underscore is an app's own, and not for people. */
function inWords(fields: ShopField[]): string[] {
  return fields
    .filter(({ key }) => !key.startsWith('_'))
    .map(({ key, value }) => wire.nameOf([key, value], ': '));
}

function toLine(item: ShopifyOrder['line_items'][number], currency: string): LineInput {
  const variant =
    item.variant_title && item.variant_title !== 'Default Title'
      ? [wire.nameOf([item.variant_title])]
      : [];
  return {
    name: wire.nameOf([item.title]),
    sku: wire.nameOf([item.sku]),
    quantity: item.current_quantity ?? item.quantity,
    unitPrice: toMinorUnits(item.price ?? 0, currency),
    modifiers: [...variant, ...inWords(item.properties)].map((name) => ({ name })),
  };
}

function toOrder(order: ShopifyOrder, reading: Reading, currency: string): NewOrder {
  const { shipping_address: to, billing_address: billing, customer, note_attributes } = order;
  const tags = order.tags.split(/,(?! \d{4}\b)/).map((tag) => ({ key: 'Tag', value: tag.trim() }));
  const mentions = [...order.line_items.flatMap(({ properties }) => properties), ...tags];
  const { slot, usedKeys } = readSlot(note_attributes, mentions, order.created_at, reading);
  const type = slot.type ?? (to.address1 ? 'DELIVERY' : 'COLLECTION');
  const unused = note_attributes.filter(({ key }) => !usedKeys.includes(key));
  return {
    ...slot,
    type,
    displayNumber: order.name.replace(/^#/, ''),
    placedAt: order.created_at,
    customer: {
      name:
        wire.nameOf([to.name]) ||
        wire.nameOf([customer.first_name, customer.last_name]) ||
        wire.nameOf([billing.name]),
      phone: wire.nameOf([to.phone || order.phone || billing.phone || customer.phone]),
    },
    address:
      type === 'DELIVERY' && to.address1
        ? {
            text: wire.noteOf([to.address1, to.address2, wire.nameOf([to.zip, to.city])]),
            ...wire.pointAt(to.latitude, to.longitude),
          }
        : null,
    notes: wire.noteOf([order.note, ...inWords(unused)], '\n'),
    items: order.line_items
      .map((item) => toLine(item, currency))
      .filter(({ quantity }) => quantity > 0),
    currency,
  };
}

function isGivenBack({ financial_status }: ShopifyOrder): boolean {
  return financial_status === 'refunded' || financial_status === 'voided';
}

function statusOf(order: ShopifyOrder, topic: string, isPaymentAwaited: boolean): ReportedStatus {
  if (topic === 'orders/cancelled' || order.cancelled_at || isGivenBack(order)) return 'CANCELLED';
  if (topic !== 'orders/create' && order.fulfillment_status === 'fulfilled') return 'DELIVERED';
  return isPaymentAwaited ? 'held' : 'RECEIVED';
}

export const shopify: ChannelAdapter = {
  keepsMoneyOnCancelling: true,
  isAuthentic: (headers, body, secret) =>
    wire.hasSignature(headers.get('X-Shopify-Hmac-Sha256'), body, secret),
  topicOf: (headers) =>
    headers.get('X-Shopify-Test') === 'true'
      ? 'test'
      : (headers.get('X-Shopify-Topic') ?? 'orders/updated'),

  read(topic, json, reading) {
    if (topic === 'test') return 'test';
    if (!/^orders\/(?:create|updated|cancelled|paid|fulfilled)$/.test(topic)) return 'ignored';
    const order = shopifyOrder.parse(json);
    const currency = order.currency || reading.location.currency;
    const { isAwaited, money, ...payment } = readPayment(order, reading, currency);
    const why =
      (isAwaited || isGivenBack(order)) && !order.cancelled_at
        ? order.financial_status
        : 'cancelled';
    return {
      externalId: wire.identifier.parse(/\d+$/.exec(order.admin_graphql_api_id)?.[0] ?? order.id),
      status: statusOf(order, topic, isAwaited),
      reason: `Shopify: ${order.cancel_reason || why}`,
      modifiedAt: order.updated_at,
      ...payment,
      fields: order.note_attributes,
      order: { ...toOrder(order, reading, currency), ...money },
    };
  },
};
