import { createHmac } from 'node:crypto';
import { must } from './api-client';

export const wooOrder = (fields) => ({
  id: 501,
  number: 'W-501',
  status: 'processing',
  currency: 'EUR',
  date_created_gmt: '2026-03-01T18:00:00',
  date_modified_gmt: '2026-03-01T18:01:00',
  total: '12.50',
  payment_method: 'cod',
  customer_note: '',
  billing: { first_name: 'Ana', last_name: 'Ruiz', address_1: '9 Bill Road', phone: '555 0101' },
  shipping: { first_name: '', last_name: '', address_1: '', address_2: '', city: '', postcode: '' },
  line_items: [{ name: 'Fish &amp; chips', quantity: 3, price: 3.3333333, meta_data: [] }],
  shipping_lines: [{ method_id: 'flat_rate', method_title: 'Bike', total: '2.50' }],
  ...fields,
});

export const shopifyOrder = (fields) => ({
  id: 9007199254740992,
  admin_graphql_api_id: 'gid://shopify/Order/9007199254740993',
  name: '#1042',
  currency: 'EUR',
  created_at: '2026-03-01T19:00:00+01:00',
  updated_at: '2026-03-01T19:01:00+01:00',
  cancelled_at: null,
  financial_status: 'paid',
  total_price: '19.00',
  total_outstanding: '0.00',
  shipping_address: {
    name: 'Ana Ruiz',
    address1: '5 High Street',
    latitude: '40.42',
    longitude: '-3.70',
    phone: null,
  },
  customer: { phone: '555 0102' },
  line_items: [
    { title: 'Pizza', variant_title: 'Large', quantity: 2, price: '9.50', properties: [] },
  ],
  ...fields,
});

export const glovoOrder = (fields) => ({
  order_id: '7001',
  store_id: 'store 1',
  order_code: 'ABC123',
  pick_up_code: '042',
  currency: 'EUR',
  order_time: '2026-03-01 19:00:00',
  estimated_pickup_time: '2026-03-01 19:20:00',
  utc_offset_minutes: '60',
  payment_method: 'CASH',
  courier: { name: 'Kim', phone_number: '555 0103' },
  customer: { name: 'Ana', phone_number: 'N/A' },
  estimated_total_price: 2300,
  products: [
    {
      name: 'Burger',
      quantity: 2,
      price: 950,
      attributes: [{ name: 'Cheese', price: 100, quantity: 2 }],
      sub_products: [{ name: 'Cola', price: 0, quantity: 1 }],
    },
  ],
  ...fields,
});

export async function connect(shop, kind, settings) {
  return vendorOf(
    shop,
    await must(shop.post('/channels', { kind, name: `My ${kind}`, ...settings })),
  );
}

/** Sends to a channel as its vendor would. */
export function vendorOf(shop, channel) {
  const { kind } = channel;
  const vendor = shop.with({});

  function send(topic, payload, { secret = channel.secret, ...headers } = {}) {
    const body = typeof payload === 'string' ? payload : JSON.stringify(payload);
    const signature = createHmac('sha256', secret).update(body).digest('base64');
    const own = {
      woocommerce: {
        'X-WC-Webhook-Topic': topic,
        'X-WC-Webhook-Signature': signature,
        'X-WC-Webhook-Delivery-ID': 'always the same',
      },
      shopify: { 'X-Shopify-Topic': topic, 'X-Shopify-Hmac-Sha256': signature },
      glovo: { Authorization: secret },
    }[kind];
    return vendor.post(
      kind === 'glovo' ? `${channel.webhookUrl}/${topic}` : channel.webhookUrl,
      body,
      { ...own, ...headers },
    );
  }

  return {
    ...channel,
    send,
    vendor,
    orders: async () => (await must(shop.get('/orders?limit=200'))).orders,
    deliveries: async () => (await must(shop.get(`/channels/${channel.id}/deliveries`))).deliveries,
  };
}

export const noticesOf = async (shop) =>
  (await must(shop.get('/notices'))).notices.map(({ kind }) => kind);

/** Sends one message to a new channel, and gives the order that it makes. */
export async function readAs(shop, kind, payload, settings) {
  const channel = await connect(shop, kind);
  if (settings) await must(shop.patch(`/channels/${channel.id}`, settings));
  const topic = { woocommerce: 'order.created', shopify: 'orders/create', glovo: 'dispatched' }[
    kind
  ];
  await must(channel.send(topic, payload));
  return (await channel.orders())[0];
}

export const PAID_BY_STRIPE = {
  payment_method: 'stripe',
  transaction_id: 'ch_1',
  date_paid_gmt: '2026-03-01T18:01:00',
};

export const metaData = (fields) => ({
  meta_data: Object.entries(fields).map(([key, value]) => ({ key, value })),
});

/** WooCommerce's times for an order that has just been placed. */
export function justNow() {
  const time = new Date().toISOString().slice(0, 19);
  return { date_created_gmt: time, date_modified_gmt: time };
}
