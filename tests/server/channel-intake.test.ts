import { expect } from 'vitest';
import { resumeChannelMessages } from '@/lib/server/features/channels/intake';
import { pollChannels } from '@/lib/server/features/channels/poll-channels';
import { finishPartnerOrders } from '@/lib/server/features/orders/jump-ahead';
import { must } from '../support/api-client';
import { mockService } from '../support/mock-service';
import { test } from '../support/server-test';
import { connect, glovoOrder, noticesOf, shopifyOrder, wooOrder } from '../support/vendors';

const at = (minute) => ({ date_modified_gmt: `2026-03-01T18:${minute}:00` });

test.for([
  ['woocommerce', 'order.created', wooOrder()],
  ['shopify', 'orders/create', shopifyOrder()],
  ['glovo', 'dispatched', glovoOrder()],
])(
  '%s: a bad signature gets 401 and stores nothing, and ten copies at once make one order',
  async ([kind, topic, payload], { shop }) => {
    const channel = await connect(shop, kind);
    expect((await channel.send(topic, payload, { secret: 'wrong' })).status).toBe(401);
    expect([await channel.orders(), await channel.deliveries()]).toEqual([[], []]);
    await Promise.all(Array.from({ length: 10 }, () => must(channel.send(topic, payload))));
    expect(await channel.orders()).toMatchObject([{ version: 1 }]);
  },
);

test('an order waits for its payment, and confirms itself if the channel says so', async ({
  shop,
  clock,
}) => {
  clock.set('2026-03-01T18:12:00Z');
  const woo = await connect(shop, 'woocommerce', { isAutoConfirm: true });
  await woo.send('order.created', wooOrder({ status: 'pending', ...at(10) }));
  expect(await woo.deliveries()).toMatchObject([{ status: 'held' }]);
  await woo.send('order.updated', wooOrder(at(11)));
  expect(await woo.orders()).toMatchObject([
    { status: 'CONFIRMED', partnerName: 'My woocommerce' },
  ]);
});

test('an edit alerts the cooks, while repeats and older messages leave local edits alone', async ({
  shop,
}) => {
  const woo = await connect(shop, 'woocommerce');
  await woo.send('order.created', wooOrder(at(10)));
  const order = await shop.advance((await woo.orders())[0], 'PREPARING');
  await must(
    shop.patch(`/orders/${order.id}`, { version: order.version, customer: { phone: 'corrected' } }),
  );
  await woo.send('order.updated', wooOrder(at(11)));
  expect((await shop.read(order)).alert).toBeNull();
  await woo.send('order.updated', wooOrder({ customer_note: 'New', ...at(13) }));
  await woo.send('order.updated', wooOrder({ customer_note: 'Old', ...at(12) }));
  expect(await shop.read(order)).toMatchObject({
    notes: 'New',
    customer: { phone: 'corrected' },
    alert: 'EDITED',
    status: 'PREPARING',
  });
});

test('a cancellation stands, whether the creation comes before it or after', async ({ shop }) => {
  const [shopify, glovo] = [
    await connect(shop, 'shopify', { isAutoConfirm: true }),
    await connect(shop, 'glovo'),
  ];
  await shopify.send('orders/cancelled', shopifyOrder({ updated_at: '2026-03-01T19:05:00+01:00' }));
  await shopify.send('orders/create', shopifyOrder());
  await glovo.send('cancelled', { order_id: '7001', store_id: 's', cancel_reason: 'STORE_CLOSED' });
  for (const topic of ['dispatched', 'picked-up', 'dispatched'])
    await glovo.send(topic, glovoOrder());
  expect(
    (await glovo.orders()).map(({ status, cancelReason }) => `${status} ${cancelReason}`).sort(),
  ).toEqual(['CANCELLED Glovo: store closed', 'CANCELLED Shopify: cancelled']);
});

test('an unpaid order that the shop drops never reaches the history, unless it is paid after all', async ({
  shop,
}) => {
  const woo = await connect(shop, 'woocommerce');
  for (const [status, minute] of [
    ['pending', 10],
    ['cancelled', 11],
    ['cancelled', 11],
  ])
    await woo.send('order.updated', wooOrder({ status, ...at(minute) }));
  expect(await woo.orders()).toEqual([]);
  await woo.send('order.updated', wooOrder(at(12)));
  expect(await woo.orders()).toMatchObject([{ status: 'RECEIVED' }]);
});

test('"picked up" jumps ahead with implied steps, is undone whole, and finishes by itself', async ({
  shop,
  app,
  clock,
}) => {
  const glovo = await connect(shop, 'glovo');
  await glovo.send('dispatched', glovoOrder());
  const order = await shop.advance((await glovo.orders())[0], 'CONFIRMED');
  await glovo.send('picked-up', { order_id: '7001', store_id: 's' });
  expect((await shop.read(order)).history.at(-1)).toMatchObject({
    from: 'CONFIRMED',
    to: 'PICKED_UP',
    implied: ['PREPARING', 'READY'],
  });
  const undone = await must(shop.post(`/orders/${order.id}/undo`, { from: 'PICKED_UP' }));
  expect(undone.status).toBe('CONFIRMED');

  await shop.advance(undone, 'PICKED_UP');
  for (const [minutes, status] of [
    [44, 'PICKED_UP'],
    [1, 'DELIVERED'],
  ]) {
    clock.advance(minutes * 60_000);
    await finishPartnerOrders(app);
    expect((await shop.read(order)).status).toBe(status);
  }
});

test('what cannot be understood is acknowledged, kept, shown, and can be read again', async ({
  shop,
  app,
}) => {
  const glovo = await connect(shop, 'glovo');
  expect(
    (await glovo.send('dispatched', '{"order_id": "1", "products": "two pizzas"}')).status,
  ).toBe(200);
  const [failed] = await glovo.deliveries();
  expect(failed).toMatchObject({
    status: 'failed',
    body: expect.stringContaining('two pizzas'),
    note: expect.stringContaining('products'),
  });
  expect(await noticesOf(shop)).toEqual(['delivery_unreadable']);

  await app.db.channelMessage.update({
    where: { id: failed.id },
    data: { body: JSON.stringify(glovoOrder()) },
  });
  expect((await must(shop.post(`/deliveries/${failed.id}/retry`))).status).toBe('applied');
});

test('a delivery that was stored just before a crash is read afterwards', async ({ shop, app }) => {
  const woo = await connect(shop, 'woocommerce');
  await app.db.channelMessage.create({
    data: {
      id: woo.id,
      channelId: woo.id,
      topic: 'order.created',
      body: JSON.stringify(wooOrder()),
      status: 'received',
      at: new Date(0),
    },
  });
  await resumeChannelMessages(app);
  expect(await woo.orders()).toHaveLength(1);
});

test('overlong and broken text is trimmed rather than refused', async ({ shop }) => {
  const woo = await connect(shop, 'woocommerce');
  await woo.send(
    'order.created',
    wooOrder({ line_items: [{ name: `a\0${'🍕'.repeat(300)}`, quantity: 1 }] }),
  );
  expect((await woo.orders())[0].items[0].name).toMatch(/^a(🍕)+…$/u);
});

test('polling pages through the shop with its key, heeds 429, and stores secrets encrypted', async ({
  shop,
  app,
  clock,
}) => {
  const all = Array.from({ length: 23 }, (_, n) => wooOrder({ id: n + 1 }));
  const isForOrders = ({ url }) =>
    url.pathname.endsWith('/orders') && !url.searchParams.has('status');
  const pages = ({ url }) => ({
    body: isForOrders({ url })
      ? all.slice((url.searchParams.get('page') - 1) * 10).slice(0, 10)
      : [],
    headers: { 'X-WP-TotalPages': '3' },
  });
  const site = await mockService(() => ({ status: 429, headers: { 'Retry-After': '120' } }));
  const woo = await connect(shop, 'woocommerce', {
    apiUrl: `${site.origin}/shop/`,
    apiKey: 'ck_1:cs_2',
  });
  const pollAfter = async (seconds) => {
    clock.advance(seconds * 1000);
    await Promise.all([pollChannels(app), pollChannels(app)]);
    return site.requests.filter(isForOrders).length;
  };

  expect([await pollAfter(0), await pollAfter(60), await pollAfter(130)]).toEqual([1, 1, 2]);
  expect(await noticesOf(shop)).toEqual(['poll_failed']);
  site.answer = pages;
  expect([await pollAfter(121), await pollAfter(31)]).toEqual([5, 8]);
  expect((await woo.orders()).map(({ version }) => version)).toEqual(Array(23).fill(1));

  const { url, headers } = site.requests[2];
  expect([url.pathname, url.searchParams.get('dates_are_gmt'), headers.authorization]).toEqual([
    '/shop/wp-json/wc/v3/orders',
    'true',
    `Basic ${btoa('ck_1:cs_2')}`,
  ]);
  expect(url.searchParams.get('modified_after')).toBe(
    site.requests[0].url.searchParams.get('modified_after'),
  );
  expect(JSON.stringify(await app.db.channel.findMany())).not.toMatch(
    new RegExp(`cs_2|${woo.secret}`),
  );
  await must(shop.delete(`/channels/${woo.id}`));
});

test('a reconnected shop doubles nothing, and a new shop’s order with an old id is not lost', async ({
  shop,
}) => {
  const replace = async (old) => {
    await must(shop.delete(`/channels/${old.id}`));
    return connect(shop, 'woocommerce');
  };
  const first = await connect(shop, 'woocommerce');
  await first.send('order.created', wooOrder());
  const again = await replace(first);
  await again.send('order.updated', wooOrder());
  expect(await again.orders()).toHaveLength(1);

  const other = await replace(again);
  const later = wooOrder({ number: 'N-501', date_created_gmt: '2026-03-01T18:00:30' });
  for (const topic of ['order.created', 'order.updated']) await other.send(topic, later);
  await other.send('order.deleted', { id: later.id });
  expect(await other.orders()).toMatchObject([
    { displayNumber: 'N-501', externalId: '501', status: 'CANCELLED' },
    { displayNumber: 'W-501', status: 'RECEIVED' },
  ]);
});

test('a line sold by weight, or one that is a discount, does not hold an order back', async ({
  shop,
}) => {
  const woo = await connect(shop, 'woocommerce');
  const line_items = [
    { name: 'Ham, per kg', quantity: 0.5, subtotal: '12.00' },
    { name: 'Gift card', quantity: 1, subtotal: '-2.00' },
  ];
  await woo.send('order.created', wooOrder({ line_items }));
  expect(await woo.orders()).toMatchObject([
    {
      items: [{ name: '0.5 × Ham, per kg', quantity: 1, unitPrice: 1200 }],
      charges: [{ amount: 250 }, { label: 'Gift card', amount: -200 }],
      total: 1250,
    },
  ]);
});
