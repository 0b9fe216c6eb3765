import { expect } from 'vitest';
import { must } from '../support/api-client';
import { collectionOf } from '@/lib/domain/payment';
import { edit, undo } from '../support/order-changes';
import { test } from '../support/server-test';
import { SOUP } from '../support/shop';
import {
  connect,
  glovoOrder,
  noticesOf,
  PAID_BY_STRIPE,
  readAs,
  shopifyOrder,
  wooOrder,
} from '../support/vendors';

const owed = (order) => (order ? `${collectionOf(order) ?? 'nothing'} ${order.amountDue}` : 'held');
const STAMPED = { date_paid_gmt: '2026-03-01T18:01:00' };
const OWN_RIDER = { delivery_address: { label: '5 High Street' }, total_customer_to_pay: 2500 };
const pending = (...payment_gateway_names) =>
  shopifyOrder({ financial_status: 'pending', total_outstanding: '19.00', payment_gateway_names });

test.for([
  ['woocommerce', 'check 1250', wooOrder({ payment_method: 'stripe', ...STAMPED })],
  ['woocommerce', 'check 1250', wooOrder({ payment_method: 'bacs', transaction_id: 'ref' })],
  ['woocommerce', 'check 1250', wooOrder({ payment_method: '' })],
  ['woocommerce', 'check 1250', wooOrder({ payment_method_title: 'Tarjeta al repartidor' })],
  ['woocommerce', 'cash 1250', wooOrder(STAMPED)],
  ['woocommerce', 'nothing 0', wooOrder({ payment_method: '', total: '0.00' })],
  ['shopify', 'held', pending('paypal')],
  ['shopify', 'held', shopifyOrder({ financial_status: 'expired' })],
  ['shopify', 'cash 1900', pending('shopify_payments', 'Contra reembolso')],
  ['shopify', 'check 1900', pending('Cash or card at the door')],
  ['shopify', 'check 1900', pending('GCash')],
  [
    'shopify',
    'nothing 0',
    shopifyOrder({ financial_status: 'authorized', total_outstanding: '19.00' }),
  ],
  [
    'shopify',
    'check 400',
    shopifyOrder({ financial_status: 'partially_paid', total_outstanding: '4.00' }),
  ],
  ['shopify', 'check 1900', shopifyOrder({ financial_status: null, total_outstanding: null })],
  ['glovo', 'cash 2500', glovoOrder({ ...OWN_RIDER, customer_cash_payment_amount: null })],
  ['glovo', 'nothing 0', glovoOrder({ ...OWN_RIDER, payment_method: 'DELAYED' })],
  [
    'glovo',
    'courier 2000',
    glovoOrder({ partner_discounts_products: 300, glovo_discounts_products: 100 }),
  ],
  ['glovo', 'check 2300', glovoOrder({ payment_method: undefined })],
])('%s: %s (%#)', async ([kind, result, payload], { shop }) => {
  expect(owed(await readAs(shop, kind, payload))).toBe(result);
});

test('a channel lists the methods that it has seen, and a mark reaches open and held orders', async ({
  shop,
}) => {
  const woo = await connect(shop, 'woocommerce');
  const door = { payment_method: 'door', payment_method_title: 'At the door' };
  await woo.send('order.created', wooOrder({ id: 1, ...door }));
  await woo.send('order.created', wooOrder({ id: 2, ...door }));
  await woo.send('order.created', wooOrder({ id: 3, payment_method: 'cheque', status: 'on-hold' }));
  const byId = async () => (await woo.orders()).sort((a, b) => a.externalId - b.externalId);
  await edit(shop, (await byId())[1], { payment: { method: 'PREPAID' } });
  expect((await must(shop.get('/channels'))).channels[0].paymentMethods).toEqual([
    { id: 'door', label: 'At the door', meaning: null },
    { id: 'cheque', label: 'cheque', meaning: null },
  ]);

  const paymentMethods = [
    { id: 'door', meaning: 'CASH' },
    { id: 'cheque', meaning: 'CARD' },
  ];
  await must(shop.patch(`/channels/${woo.id}`, { paymentMethods }));
  expect((await byId()).map(owed)).toEqual(['cash 1250', 'nothing 0', 'card 1250']);
});

test('staff hear of an order that waits for someone to release it, until it comes', async ({
  shop,
  clock,
}) => {
  clock.set('2026-03-01T18:05:00Z');
  const woo = await connect(shop, 'woocommerce');
  const onHold = wooOrder({ payment_method: 'bacs', status: 'on-hold' });
  for (const topic of ['order.created', 'order.updated']) await woo.send(topic, onHold);
  expect(await noticesOf(shop)).toEqual(['awaiting_payment']);
  await woo.send('order.updated', { ...onHold, status: 'processing' });
  expect(await noticesOf(shop)).toEqual([]);
});

test('the rider and the cash count go by what is due, not by the total', async ({ shop }) => {
  const rider = await shop.rider();
  const part = { payment: { method: 'CASH', tendered: 1000 }, amountPaid: 200 };
  const order = await shop.assign(await shop.order('READY', part), rider);
  expect((await must(rider.phone.get(''))).stops).toMatchObject([{ total: 500, amountDue: 300 }]);
  await shop.advance(order, 'DELIVERED');
  expect((await must(shop.get('/cash'))).cash).toMatchObject([{ amount: 300 }]);
  const settle = (amount) => shop.post('/cash', { orderIds: [order.id], amount });
  expect([(await settle(500)).status, (await settle(300)).status]).toEqual([409, 204]);
});

test('a courier’s cash is no rider’s', async ({ shop }) => {
  await shop.advance(await readAs(shop, 'glovo', glovoOrder()), 'DELIVERED');
  expect((await must(shop.get('/cash'))).cash).toEqual([]);
});

test('a dish added to a prepaid order is owed, until it is taken off or marked as paid', async ({
  shop,
}) => {
  const soups = (quantity) => ({ items: [{ ...SOUP.items[0], quantity }] });
  let order = await shop.order('RECEIVED', { ...soups(2), payment: { method: 'PREPAID' } });
  const results = [];
  for (const change of [
    soups(1),
    soups(2),
    soups(3),
    { payment: { method: 'CASH' } },
    { payment: { method: 'PREPAID' } },
    { payment: { method: 'CARD' } },
  ]) {
    results.push(owed((order = await edit(shop, order, change))));
  }
  expect(results).toEqual([
    'nothing 0',
    'nothing 0',
    'check 500',
    'cash 500',
    'nothing 0',
    'card 1500',
  ]);
});

test('a shop’s own changes to a paid order are paid, and those of staff are not', async ({
  shop,
}) => {
  const shopify = await connect(shop, 'shopify');
  await shopify.send('orders/create', shopifyOrder());
  const [order] = await shopify.orders();
  await edit(shop, order, { items: [...order.items, ...SOUP.items] });
  const three = {
    line_items: [{ ...shopifyOrder().line_items[0], quantity: 3 }],
    total_price: '28.50',
  };
  await shopify.send(
    'orders/updated',
    shopifyOrder({ ...three, updated_at: '2026-03-01T19:09:00+01:00' }),
  );
  expect(await shop.read(order)).toMatchObject({ total: 3350, amountDue: 500 });
});

test('a shop that records the rider’s cash as paid takes it out of no count', async ({ shop }) => {
  const shopify = await connect(shop, 'shopify');
  const cod = pending('Cash on Delivery (COD)');
  await shopify.send('orders/create', cod);
  await shop.advance(
    await shop.assign((await shopify.orders())[0], await shop.rider()),
    'PICKED_UP',
  );
  const paid = {
    ...cod,
    financial_status: 'paid',
    total_outstanding: '0.00',
    fulfillment_status: 'fulfilled',
  };
  for (const minute of [30, 31])
    await shopify.send('orders/updated', {
      ...paid,
      updated_at: `2026-03-01T19:${minute}:00+01:00`,
    });
  expect([(await must(shop.get('/cash'))).cash, await noticesOf(shop)]).toMatchObject([
    [{ amount: 1900 }],
    [],
  ]);
});

test('cancelling a paid order says to refund it in the shop, and undoing takes that back', async ({
  shop,
}) => {
  await shop.advance(await readAs(shop, 'woocommerce', wooOrder()), 'CANCELLED');
  expect(await noticesOf(shop)).not.toContain('refund_in_shop');
  const paid = await readAs(
    shop,
    'woocommerce',
    wooOrder({ ...PAID_BY_STRIPE, number: 'W-2', date_created_gmt: '2026-03-01T18:00:30' }),
  );
  const cancelled = await shop.advance(paid, 'CANCELLED');
  expect(await noticesOf(shop)).toContain('refund_in_shop');
  await must(undo(shop, cancelled));
  expect(await noticesOf(shop)).not.toContain('refund_in_shop');
});

test('a deposit counts although staff have changed the way of paying', async ({ shop }) => {
  const shopify = await connect(shop, 'shopify');
  const cod = pending('Cash on Delivery (COD)');
  await shopify.send('orders/create', cod);
  const order = await edit(shop, (await shopify.orders())[0], { payment: { method: 'CARD' } });
  const deposit = { financial_status: 'partially_paid', total_outstanding: '5.00' };
  await shopify.send('orders/updated', {
    ...cod,
    ...deposit,
    updated_at: '2026-03-01T19:09:00+01:00',
  });
  expect(owed(await shop.read(order))).toBe('card 500');
});

test('a cash order that is paid online as it is completed is owed by no rider', async ({
  shop,
}) => {
  const woo = await connect(shop, 'woocommerce');
  await woo.send('order.created', wooOrder());
  await shop.advance(await shop.assign((await woo.orders())[0], await shop.rider()), 'PICKED_UP');
  await woo.send(
    'order.updated',
    wooOrder({ ...PAID_BY_STRIPE, status: 'completed', date_modified_gmt: '2026-03-01T18:30:00' }),
  );
  expect((await must(shop.get('/cash'))).cash).toEqual([]);
});

test('cash on delivery that is on hold is cooked once it is marked', async ({ shop }) => {
  const marked = { paymentMethods: [{ id: 'cod', meaning: 'CASH' }] };
  expect(owed(await readAs(shop, 'woocommerce', wooOrder({ status: 'on-hold' }), marked))).toBe(
    'cash 1250',
  );
});

test('Shopify’s export is paid only where it says so', async ({ shop }) => {
  const file = [
    'Name,Financial Status,Total,Outstanding Balance,Payment Method,Lineitem name,Lineitem price',
    '#1,paid,10.00,0.00,Shopify Payments,Soup,10.00',
    '#2,partially_paid,10.00,4.00,Gift Card + Cash on Delivery (COD),Soup,10.00',
    '#3,expired,10.00,10.00,Shopify Payments,Soup,10.00',
  ].join('\n');
  await must(shop.post('/imports', Buffer.from(file)));
  const { orders } = await must(shop.get('/orders'));
  expect(orders.map(owed).sort()).toEqual(['cash 400', 'check 1000', 'nothing 0']);
});
