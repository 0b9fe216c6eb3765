import type { ChannelAdapter } from '../adapter';
import * as wire from '../wire';
import { wooOrder } from './order-shape';
import { readOrder } from './read-order';
import {
  backlog,
  fetchOrder,
  tellShop,
  changedOrders,
  checkKey,
  checkWebhooks,
  urlOf,
} from './rest-api';

export const woocommerce: ChannelAdapter = {
  isPing: (body) => /^webhook_id=\d+$/.test(body),
  isAuthentic: (headers, body, secret) =>
    wire.hasSignature(headers.get('X-WC-Webhook-Signature'), body, secret),
  topicOf: (headers) => headers.get('X-WC-Webhook-Topic') ?? 'order.updated',

  read(topic, json, reading) {
    if (!topic.startsWith('order.')) return 'ignored';
    if (topic === 'order.deleted') {
      return {
        externalId: wooOrder.pick({ id: true }).parse(json).id,
        status: 'CANCELLED',
        reason: 'WooCommerce: deleted',
        trash: 'in',
      };
    }
    const report = readOrder(wooOrder.parse(json), reading);
    return topic === 'order.restored' ? { ...report, trash: 'out' } : report;
  },

  canBeToldOfCancelling: true,
  keepsMoneyOnCancelling: true,
  tell({ order, reported, told }, connection) {
    const echo =
      order.status === 'DELIVERED' || order.status === 'CANCELLED' ? order.status : 'RECEIVED';
    // An open order is worth a call only to take back something that we said.
    if (echo === reported || (echo === 'RECEIVED' && told.length === 0)) return [];
    // A cancellation, refund or failed payment that is the shop's own must not be written over.
    const isShopsWord =
      reported === 'CANCELLED' ? told.at(-1) !== 'cancelled' : reported === 'held';
    if (isShopsWord && echo !== 'CANCELLED') return [];
    const status = { DELIVERED: 'completed', CANCELLED: 'cancelled', RECEIVED: 'processing' }[echo];
    const url = urlOf(connection, `/orders/${encodeURIComponent(order.externalId ?? '')}`);
    return [
      {
        key: status,
        echo,
        request: { method: 'PUT', url, headers: {}, body: JSON.stringify({ status }) },
      },
    ];
  },

  call: tellShop,
  backlog,
  fetchOrder,
  poll: changedOrders,
  checkKey,
  checkWebhooks,
};
