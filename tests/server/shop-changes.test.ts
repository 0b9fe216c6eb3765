import { expect } from 'vitest';
import { must } from '../support/api-client';
import { edit, see } from '../support/order-changes';
import { test as base } from '../support/server-test';
import { connect, noticesOf, PAID_BY_STRIPE, shopifyOrder, wooOrder } from '../support/vendors';

/** A paid WooCommerce order, and a way to say what it is at a later minute. */
const test = base.extend({
  async sold({ shop, clock }, provide) {
    clock.set('2026-03-01T18:10:00Z');
    const woo = await connect(shop, 'woocommerce');
    async function at(minute, fields, topic = 'order.updated') {
      await woo.send(
        topic,
        wooOrder({ ...PAID_BY_STRIPE, date_modified_gmt: `2026-03-01T18:${minute}:00`, ...fields }),
      );
      return (await woo.orders())[0];
    }
    await provide({ woo, at, order: await at('01') });
  },
});

test('a reinstated order goes back to where it was, and the cooks are told', async ({
  shop,
  sold,
}) => {
  await shop.advance(sold.order, 'PREPARING');
  await see(shop, await sold.at(12, { status: 'cancelled' }));
  expect((await sold.at(11)).status).toBe('CANCELLED');
  expect(await sold.at(13, { customer_note: 'Sorry' })).toMatchObject({
    status: 'PREPARING',
    alert: 'EDITED',
    notes: 'Sorry',
    ticketChanges: expect.arrayContaining([expect.objectContaining({ kind: 'REINSTATED' })]),
  });
  expect((await sold.at(12, { status: 'cancelled' })).status).toBe('PREPARING');
});

test('a late message does not bring an order out of the trash, but restoring it does', async ({
  sold,
}) => {
  await sold.woo.send('order.deleted', { id: 501 });
  for (const minute of ['05', '06']) expect((await sold.at(minute)).status).toBe('CANCELLED');
  expect((await sold.at('06', {}, 'order.restored')).status).toBe('RECEIVED');
});

test.for([
  ['CANCELLED', 'cancelled'],
  ['DELIVERED', 'completed'],
])(
  'an order that staff made %s is not reopened by the shop, and they are told',
  async ([ours, status], { shop, sold }) => {
    await shop.advance(sold.order, ours);
    await sold.at(11, { status });
    expect(await noticesOf(shop)).not.toContain('reopened_in_shop');
    expect((await sold.at(12)).status).toBe(ours);
    expect(await noticesOf(shop)).toContain('reopened_in_shop');
  },
);

test.for(['failed', 'on-hold', 'pending'])(
  'an order that becomes %s rings once, and is paid again later',
  async (status, { shop, sold }) => {
    await shop.advance(sold.order, 'PREPARING');
    const { id, version, ...unpaid } = await sold.at(11, { status });
    expect(unpaid).toMatchObject({ status: 'PREPARING', alert: 'UNPAID', amountDue: 1250 });
    await must(shop.post(`/orders/${id}/acknowledge`, { version }));
    expect(await sold.at(12, { status })).toMatchObject({ alert: null, amountDue: 1250 });
    expect(await sold.at(13, { transaction_id: 'ch_2' })).toMatchObject({
      payment: { method: 'PREPAID' },
      amountDue: 0,
    });
  },
);

test('a transaction pays for nothing that is added after it, and for nothing once it has failed', async ({
  sold,
}) => {
  const wine = {
    line_items: [...wooOrder().line_items, { name: 'Wine', quantity: 1, price: 15 }],
    total: '27.50',
  };
  await sold.at(11, { status: 'on-hold' });
  expect(await sold.at(12, wine)).toMatchObject({ total: 2750, amountDue: 1500 });
  await sold.at(13, { ...wine, status: 'failed' });
  expect(await sold.at(14, wine)).toMatchObject({ payment: { method: null }, amountDue: 2750 });
});

test('a dish added here and in the shop keeps what staff told the cooks', async ({
  shop,
  sold,
}) => {
  const soup = {
    name: 'Soup',
    quantity: 1,
    notes: 'NO NUTS',
    modifiers: [{ name: 'croutons', kind: 'REMOVE' }],
  };
  await edit(shop, sold.order, { items: [...sold.order.items, soup] });
  const line_items = [...wooOrder().line_items, { name: 'Soup', quantity: 1, price: 4 }];
  expect((await sold.at(11, { line_items, total: '16.50' })).items).toMatchObject([{}, soup]);
});

test('a sum taken off here and refunded in the shop comes off once', async ({ shop, sold }) => {
  await edit(shop, sold.order, { charges: [] });
  expect(await sold.at(11, { refunds: [{ total: '-2.50' }] })).toMatchObject({
    total: 1000,
    amountDue: 0,
  });
});

test('"pending" that comes after "processing" of the same second is the older', async ({
  sold,
}) => {
  expect(await sold.at('01', { status: 'pending' })).toEqual(sold.order);
});

test.for([
  ['cancelled_too_late', { status: 'refunded' }],
  ['cancelled_too_late', { status: 'failed' }],
  ['changed_too_late', { status: 'completed', refunds: [{ total: '-3.00' }] }],
])('what comes after delivery raises %s (%#)', async ([notice, fields], { shop, sold }) => {
  await shop.advance(sold.order, 'DELIVERED');
  expect(await sold.at(11, fields)).toMatchObject({ status: 'DELIVERED', total: 1250 });
  expect(await noticesOf(shop)).toEqual([notice]);
});

test('emptying last week’s orders into the trash troubles nobody', async ({
  shop,
  sold,
  clock,
}) => {
  await shop.advance(sold.order, 'DELIVERED');
  clock.advance(3 * 86_400_000);
  await sold.woo.send('order.deleted', { id: 501 });
  expect(await noticesOf(shop)).toEqual([]);
});

test('Shopify’s refunds come off once, whether for a dish or for money alone', async ({ shop }) => {
  const shopify = await connect(shop, 'shopify');
  await shopify.send('orders/create', shopifyOrder());
  const refund = (amount) => ({ transactions: [{ kind: 'refund', status: 'success', amount }] });
  await shopify.send(
    'orders/updated',
    shopifyOrder({
      updated_at: '2026-03-01T19:09:00+01:00',
      financial_status: 'partially_refunded',
      line_items: [{ ...shopifyOrder().line_items[0], current_quantity: 1 }],
      current_total_price: '9.50',
      refunds: [refund('9.50'), refund('2.00')],
    }),
  );
  expect(await shopify.orders()).toMatchObject([
    { items: [{ quantity: 1 }], charges: [{ amount: -200 }], total: 750, amountDue: 0 },
  ]);
});
