import { createHmac } from 'node:crypto';
import { expect } from 'vitest';
import { callOutside } from '@/lib/server/platform/outside/call-outside';
import { must } from '../support/api-client';
import { mockService } from '../support/mock-service';
import { drainQueue } from '../support/queue';
import { install, test as base } from '../support/server-test';
import { openShop, setUpOwner } from '../support/shop';
import { connect, glovoOrder, noticesOf, wooOrder } from '../support/vendors';

const test = base.extend({
  after: ({ app, clock }, provide) =>
    provide((seconds) => {
      clock.advance(seconds * 1000);
      return drainQueue(app);
    }),
});

const statusesIn = ({ requests }) => requests.map(({ body }) => JSON.parse(body).status);

async function glovoWith(shop, answer, fields) {
  const api = await mockService(answer);
  const glovo = await connect(shop, 'glovo', { apiUrl: api.origin, secret: 'token' });
  await glovo.send('dispatched', glovoOrder(fields));
  return { api, order: (await glovo.orders())[0] };
}

test('Glovo hears of a step once the undo toast has passed, and of each only once', async ({
  shop,
  after,
}) => {
  const { api, order } = await glovoWith(shop);
  const undo = (from) => must(shop.post(`/orders/${order.id}/undo`, { from }));
  await shop.advance(order, 'CONFIRMED');
  await after(3);
  await undo('CONFIRMED');
  await after(10);
  expect(api.requests).toEqual([]);

  await shop.advance(order, 'CONFIRMED');
  await after(10);
  await shop.advance(await undo('CONFIRMED'), 'DELIVERED');
  await after(10);
  expect(statusesIn(api)).toEqual(['ACCEPTED', 'READY_FOR_PICKUP']);
  expect(api.requests[0]).toMatchObject({
    method: 'PUT',
    url: { pathname: '/webhook/stores/store%201/orders/7001/status' },
    headers: { authorization: 'token' },
  });
});

test.for([
  ['OUT_FOR_DELIVERY', { delivery_address: { label: '5 High Street' } }],
  ['PICKED_UP_BY_CUSTOMER', { is_picked_up_by_customer: true }],
])('Glovo hears %s for that kind of order', async ([status, fields], { shop, after }) => {
  const { api, order } = await glovoWith(shop, undefined, fields);
  await shop.advance(order, 'DELIVERED');
  await after(10);
  expect(statusesIn(api)).toEqual(['ACCEPTED', status]);
});

test('a status is retried after a 500, and after a 429 no sooner than asked', async ({
  shop,
  after,
}) => {
  const answers = [{ status: 500 }, { status: 429, headers: { 'Retry-After': '90' } }, {}];
  const { api, order } = await glovoWith(shop, () => answers.shift());
  await shop.advance(order, 'CONFIRMED');
  const counts = [];
  for (const seconds of [10, 6, 60, 31, 600])
    counts.push(await after(seconds).then(() => api.requests.length));
  expect([counts, await noticesOf(shop)]).toEqual([[1, 2, 2, 3, 3], []]);
});

test.for([400, 401, 409, 500])(
  'Glovo’s %i to an acceptance keeps no later status back',
  async (status, { shop, after }) => {
    const { api, order } = await glovoWith(shop, ({ body }) =>
      body.includes('ACCEPTED') ? { status } : {},
    );
    const confirmed = await shop.advance(order, 'CONFIRMED');
    await after(10);
    await shop.advance(confirmed, 'READY');
    await after(10);
    expect(statusesIn(api).filter((sent) => sent !== 'ACCEPTED')).toEqual(['READY_FOR_PICKUP']);
    expect(await noticesOf(shop)).toEqual(status === 401 ? ['channel_not_told'] : []);
  },
);

test('the operator is told when Glovo refuses, and to phone after cancelling', async ({
  shop,
  after,
}) => {
  const { api, order } = await glovoWith(shop, () => ({ status: 401 }));
  const confirmed = await shop.advance(order, 'CONFIRMED');
  await after(10);
  await shop.advance(confirmed, 'CANCELLED');
  await after(10);
  expect([(await noticesOf(shop)).sort(), api.requests.length]).toEqual([
    ['cancel_by_phone', 'channel_not_told'],
    1,
  ]);
  await must(shop.post(`/orders/${order.id}/undo`, { from: 'CANCELLED' }));
  expect(await noticesOf(shop)).toEqual(['channel_not_told']);
});

test('WooCommerce is told of the end, and its echo starts no loop', async ({ shop, after }) => {
  const site = await mockService();
  const woo = await connect(shop, 'woocommerce', { apiUrl: site.origin, apiKey: 'ck:cs' });
  for (const id of [1, 2]) await woo.send('order.created', wooOrder({ id }));
  const [first, second] = (await woo.orders()).sort((a, b) => a.externalId - b.externalId);
  await shop.advance(first, 'DELIVERED');
  await after(10);
  await shop.advance(second, 'CANCELLED');
  await after(10);
  await woo.send(
    'order.updated',
    wooOrder({ id: 1, status: 'completed', date_modified_gmt: '2026-03-01T19:00:00' }),
  );
  await after(10);
  const writes = site.requests.filter(({ method }) => method !== 'GET');
  expect(writes.map(({ method, url, body }) => `${method} ${url.pathname} ${body}`)).toEqual([
    'PUT /wp-json/wc/v3/orders/1 {"status":"completed"}',
    'PUT /wp-json/wc/v3/orders/2 {"status":"cancelled"}',
  ]);
});

test('webhooks are signed, keep their id over retries, and keep each order’s order', async ({
  shop,
  after,
}) => {
  const answers = [{ status: 302, headers: { Location: '/elsewhere' } }];
  const receiver = await mockService(() => answers.shift() ?? {});
  const { id, secret } = await must(shop.post('/webhooks', { url: receiver.origin }));
  await shop.order('PREPARING');
  for (const seconds of [0, 6]) await after(seconds);

  expect(receiver.requests.map(({ body }) => JSON.parse(body).data.status)).toEqual([
    'RECEIVED',
    'RECEIVED',
    'CONFIRMED',
    'PREPARING',
  ]);
  const [first, { headers, body }] = receiver.requests;
  const signed = createHmac('sha256', Buffer.from(secret.replace(/^whsec_/, ''), 'base64')).update(
    `${first.headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`,
  );
  expect(headers['webhook-signature']).toBe(`v1,${signed.digest('base64')}`);

  const { messages } = await must(shop.get(`/webhooks/${id}/messages`));
  expect(messages.at(-1)).toMatchObject({ type: 'order.created', status: 'done', attempts: 2 });
  await must(shop.post(`/messages/${messages[0].id}/resend`));
  await after(0);
  expect(receiver.requests.at(-1).headers['webhook-id']).toBe(messages[0].id);
  expect(receiver.requests).toHaveLength(5);
});

test('a server that finds a lane at work on another does not delay it', async ({ shop, app }) => {
  const receiver = await mockService(async () => {
    await drainQueue(app);
    return {};
  });
  await must(shop.post('/webhooks', { url: receiver.origin }));
  await shop.order('PREPARING');
  await drainQueue(app);
  expect(receiver.requests.map(({ body }) => JSON.parse(body).data.status)).toEqual([
    'RECEIVED',
    'CONFIRMED',
    'PREPARING',
  ]);
});

test('410 switches a webhook off', async ({ shop, after }) => {
  const receiver = await mockService(() => ({ status: 410 }));
  await must(shop.post('/webhooks', { url: receiver.origin }));
  await shop.order('CONFIRMED');
  for (const seconds of [0, 600]) await after(seconds);
  expect([
    receiver.requests.length,
    (await must(shop.get('/webhooks'))).webhooks[0].isEnabled,
  ]).toEqual([1, false]);
});

test('by default our own loopback mock is out of reach, by address and by name', async () => {
  const receiver = await mockService();
  const { api, app, remove } = await install({ ALLOW_PRIVATE_ADDRESSES: '' });
  const shop = await openShop(await setUpOwner(api));
  expect((await shop.post('/webhooks', { url: receiver.origin })).body.errors[0].path).toBe('url');
  expect(
    (
      await shop.post('/channels', {
        kind: 'glovo',
        name: 'G',
        apiUrl: receiver.origin.replace('http', 'https'),
      })
    ).status,
  ).toBe(422);
  for (const url of [receiver.origin, receiver.origin.replace('127.0.0.1', 'localhost')]) {
    await expect(callOutside(app, { method: 'GET', url, headers: {} })).rejects.toThrow(
      'private address',
    );
  }
  expect(receiver.requests).toEqual([]);
  await remove();
});
