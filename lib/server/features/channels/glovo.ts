import { z } from 'zod';
import type { OrderListDto } from '@/lib/api/order';
import type { LineInput, NewOrder } from '@/lib/api/order-input';
import { fromWallClock } from '@/lib/domain/business-day';
import type { OrderStatus } from '@/lib/domain/order-status';
import { MINUTE_MS, SECOND_MS } from '@/lib/domain/time';
import type { Location } from '../../platform/db/client';
import { isSameSecret } from '../../platform/secrets';
import type { ChannelAdapter } from './adapter';
import * as wire from './wire';

const { text, optionalDecimal } = wire;

const person = wire.maybe(z.object({ name: text, phone_number: text }));
const attribute = z.object({ name: text, price: optionalDecimal, quantity: optionalDecimal });
const part = attribute.extend({ attributes: wire.listOf(attribute) });
const product = part.extend({ id: text, quantity: wire.decimal, sub_products: wire.listOf(part) });

const event = z.object({ order_id: wire.identifier, store_id: text, cancel_reason: text });

const glovoOrder = event.extend({
  order_code: text,
  pick_up_code: text,
  currency: text,
  order_time: text,
  estimated_pickup_time: text,
  utc_offset_minutes: optionalDecimal,
  allergy_info: text,
  special_requirements: text,
  cutlery_requested: z.boolean().catch(false),
  is_picked_up_by_customer: z.boolean().catch(false),
  courier: person,
  customer: person,
  payment_method: text,
  estimated_total_price: optionalDecimal,
  partner_discounts_products: optionalDecimal,
  delivery_fee: optionalDecimal,
  total_customer_to_pay: optionalDecimal,
  customer_cash_payment_amount: optionalDecimal,
  delivery_address: wire.maybe(
    z.object({ label: text, latitude: optionalDecimal, longitude: optionalDecimal }),
  ),
  products: z.array(product),
});

/** Glovo's times are local. Without its offset, they are taken to be the restaurant's. */
function instantOf(
  local: string,
  offsetMinutes: number | undefined,
  { timeZone }: Location,
): string | undefined {
  const asUtcMs = Date.parse(`${local.replace(' ', 'T')}Z`);
  if (!local || Number.isNaN(asUtcMs)) return undefined;
  const seconds = new Date(asUtcMs).getUTCSeconds();
  const ms =
    offsetMinutes === undefined
      ? +fromWallClock(local, timeZone) + seconds * SECOND_MS
      : asUtcMs - offsetMinutes * MINUTE_MS;
  return new Date(ms).toISOString();
}

function toLine({
  id,
  name,
  quantity,
  price = 0,
  attributes,
  sub_products,
}: z.infer<typeof product>): LineInput {
  const extras = [...attributes, ...sub_products.flatMap((sub) => [sub, ...sub.attributes])];
  return {
    name: wire.nameOf([name]),
    sku: wire.nameOf([id]),
    quantity,
    unitPrice: price,
    modifiers: extras
      .filter((extra) => extra.name)
      .map(({ name: label, price: each = 0, quantity: count = 1 }) => ({
        name: wire.nameOf([count > 1 && `${count}×`, label]),
        unitPrice: each * count,
      })),
  };
}

/**
 * `payment_method` is how Glovo pays the restaurant. `CASH` is paid by whoever takes the food from
 * us: Glovo's courier at the counter, or the customer. `DELAYED` is by invoice.
 */
function moneyOf(order: z.infer<typeof glovoOrder>, isOursToDeliver: boolean): Partial<NewOrder> {
  const { payment_method, estimated_total_price: beforeDiscounts } = order;
  const discount = order.partner_discounts_products ?? 0;
  const fee = (isOursToDeliver && order.delivery_fee) || 0;
  const owed = isOursToDeliver ? order.total_customer_to_pay : undefined;
  const tendered = (owed && order.customer_cash_payment_amount) || null;
  const isCash = payment_method === 'CASH' || tendered !== null;
  const method = isCash ? 'CASH' : payment_method === 'DELAYED' ? 'PREPAID' : null;
  const ownPrice =
    beforeDiscounts === undefined ? null : Math.max(0, beforeDiscounts - discount + fee);
  const total = owed || ownPrice;
  return {
    charges: [
      { label: 'Delivery', amount: fee },
      { label: 'Discount', amount: -discount },
    ].filter(({ amount }) => amount !== 0),
    total,
    payment: { method, tendered },
    amountPaid: method === 'PREPAID' ? total : null,
    paymentLabel: method ? null : wire.nameOf(['Glovo', payment_method]),
  };
}

function toOrder(order: z.infer<typeof glovoOrder>, location: Location): NewOrder {
  const { delivery_address: to, customer, utc_offset_minutes: offset } = order;
  const isOurs = to.label !== '' && !order.is_picked_up_by_customer;
  return {
    displayNumber: order.pick_up_code || order.order_code,
    type: order.is_picked_up_by_customer ? 'COLLECTION' : 'DELIVERY',
    courierName:
      isOurs || order.is_picked_up_by_customer
        ? null
        : wire.nameOf([order.courier.name || 'Glovo']),
    placedAt: instantOf(order.order_time, offset, location),
    promisedAt: instantOf(order.estimated_pickup_time, offset, location),
    customer: {
      name: wire.nameOf([customer.name]),
      phone: /\d/.test(customer.phone_number) ? wire.nameOf([customer.phone_number]) : null,
    },
    address: isOurs
      ? { text: wire.noteOf([to.label]), ...wire.pointAt(to.latitude, to.longitude) }
      : null,
    allergyNote: wire.noteOf([order.allergy_info]),
    notes: wire.noteOf([order.special_requirements, order.cutlery_requested && 'Cutlery'], '\n'),
    items: order.products.map(toLine),
    currency: order.currency || location.currency,
    ...moneyOf(order, isOurs),
  };
}

function glovoStatusFor({ type, address }: OrderListDto, status: OrderStatus): string | undefined {
  if (status === 'CONFIRMED') return 'ACCEPTED';
  if (type === 'COLLECTION') return status === 'DELIVERED' ? 'PICKED_UP_BY_CUSTOMER' : undefined;
  if (address.text) return status === 'PICKED_UP' ? 'OUT_FOR_DELIVERY' : undefined;
  return status === 'READY' ? 'READY_FOR_PICKUP' : undefined;
}

export const glovo: ChannelAdapter = {
  isAuthentic: (headers, _, secret) =>
    isSameSecret(headers.get('Authorization')?.replace(/^Bearer +/i, '') ?? '', secret),
  topicOf: (_, path) => path ?? 'none',

  read(topic, json, { location }) {
    const { order_id: externalId, store_id: reference, cancel_reason } = event.parse(json);
    if (topic === 'picked-up') return { externalId, reference, status: 'PICKED_UP' };
    if (topic === 'cancelled')
      return {
        externalId,
        reference,
        status: 'CANCELLED',
        reason: `Glovo: ${cancel_reason.toLowerCase().replaceAll('_', ' ') || 'cancelled'}`,
      };
    if (topic !== 'dispatched')
      throw new Error('The address must end in /dispatched, /picked-up or /cancelled.');
    return {
      externalId,
      reference,
      status: 'RECEIVED',
      order: toOrder(glovoOrder.parse(json), location),
    };
  },

  tell({ order, told, reported, reference }, { url, secret }) {
    if (order.status === 'CANCELLED' || reported !== 'RECEIVED') return [];
    const [store, id] = [reference, order.externalId].map((value) =>
      encodeURIComponent(value ?? ''),
    );
    const target = `${wire.withoutTrailingSlash(url)}/webhook/stores/${store}/orders/${id}/status`;
    return order.steps
      .flatMap(({ status }) => glovoStatusFor(order, status) ?? [])
      .filter((status) => !told.includes(status))
      .map((status) => ({
        key: status,
        isOptional: status === 'ACCEPTED',
        request: {
          method: 'PUT',
          url: target,
          headers: { Authorization: secret },
          body: JSON.stringify({ status }),
        },
      }));
  },
};
