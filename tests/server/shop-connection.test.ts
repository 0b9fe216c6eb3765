import { expect } from 'vitest';
import { must } from '../support/api-client';
import { pollChannels } from '@/lib/server/features/channels/poll-channels';
import { mockService } from '../support/mock-service';
import { mockShop, SHOP_KEY, webhooksFor } from '../support/mock-shop';
import { test as base } from '../support/server-test';
import { connect, metaData, noticesOf, shopifyOrder, wooOrder } from '../support/vendors';
import { drainQueue } from '../support/queue';

const test = base.extend({
  /** Connects a WooCommerce site, and disconnects it afterwards so that no later test polls it. */
  async connected({ shop }, provide) {
    let woo;
    await provide(
      async ({ origin }, apiKey = SHOP_KEY) =>
        (woo = await connect(shop, 'woocommerce', { apiUrl: origin, apiKey })),
    );
    await must(shop.delete(`/channels/${woo.id}`));
  },
});

const findingsOf = async (shop, { id }) => (await must(shop.post(`/channels/${id}/test`))).findings;
const codesOf = async (shop, channel) => (await findingsOf(shop, channel)).map(({ code }) => code);
const answering = (answer) => () => mockService(() => answer);
const page = Buffer.from('<!doctype html><title>Casa</title>');

async function closedSite() {
  const site = await mockService();
  site.close();
  return site;
}

test.for([
  [
    'redirects',
    /redirects to https:\/\/www.shop.example\/es\. Enter that/,
    answering({
      status: 301,
      headers: {
        Location: 'https://www.shop.example/es/wp-json/wc/v3/orders?consumer_secret=cs_2',
      },
    }),
  ],
  [
    'redirects to a sign-in page',
    /firewall/,
    answering({ status: 302, headers: { Location: '/login' } }),
  ],
  ['has plain permalinks and a 404', /Permalinks/, answering({ status: 404, body: page })],
  ['has plain permalinks and a front page', /Permalinks/, answering({ body: page })],
  [
    'has no WooCommerce',
    /Activate it/,
    answering({ status: 404, body: { code: 'rest_no_route' } }),
  ],
  ['is behind a firewall', /firewall/, answering({ status: 403, body: page })],
  ['is failing', /HTTP 503.*its host/, answering({ status: 503 })],
  ['is on HTTP', /https:\/\/ address/, () => mockShop({ dropsAuthorization: true })],
  ['has its own certificate', /certificate is not valid/, () => mockShop({ protocol: 'https' })],
  ['is down', /does not answer/, closedSite],
])(
  'of a shop that %s, the test and the poll name the cause and cure',
  async ([, message, start], { shop, app, connected }) => {
    const site = await start();
    const woo = await connected(site);
    expect((await findingsOf(shop, woo))[0]).toMatchObject({
      isGood: false,
      message: expect.stringMatching(message),
    });
    await pollChannels(app);
    const { pollError } = (await must(shop.get('/channels'))).channels[0];
    expect(pollError).toMatch(message);
    expect([pollError, ...site.requests.map(({ url }) => url.href)].join()).not.toContain('cs_2');
  },
);

test('a wrong key is called one', async ({ shop, connected }) => {
  expect((await codesOf(shop, await connected(await mockShop(), 'ck_1:wrong')))[0]).toBe(
    'wrong_key',
  );
});

test('a missing or disabled webhook raises one notice, which goes when it is active', async ({
  shop,
  app,
  clock,
  connected,
}) => {
  const site = await mockShop();
  const woo = await connected(site);
  const other = webhooksFor({ webhookUrl: 'https://other.example/hook' }, 'active');
  for (const [status, found] of [
    [null, 'webhook_missing'],
    ['disabled', 'webhook_off'],
    ['paused', 'webhook_off'],
    ['active', 'webhooks_active'],
  ]) {
    site.webhooks = [...other, ...(status ? webhooksFor(woo, status) : [])];
    clock.advance(300_000);
    await Promise.all([pollChannels(app), pollChannels(app)]);
    expect(await noticesOf(shop)).toEqual(status === 'active' ? [] : [found]);
    expect((await codesOf(shop, woo)).slice(0, 2)).toEqual(['key_works', found]);
  }
});

test('an order that is trashed in a polled shop is cancelled, and comes back when restored', async ({
  app,
  clock,
  connected,
}) => {
  clock.set('2026-03-01T18:10:00Z');
  const site = await mockShop();
  const woo = await connected(site);
  const statuses = [];
  for (const [minute, status] of ['processing', 'trash', 'processing'].entries()) {
    site.orders = [wooOrder({ status, date_modified_gmt: `2026-03-01T18:1${minute}:00` })];
    await pollChannels(app);
    clock.advance(60_000);
    statuses.push((await woo.orders())[0].status);
  }
  expect(statuses).toEqual(['RECEIVED', 'CANCELLED', 'RECEIVED']);
});

test('a channel that we cannot call is judged by what it has sent', async ({ shop, clock }) => {
  const shopify = await connect(shop, 'shopify');
  const found = [await codesOf(shop, shopify)];
  for (const secret of ['wrong', shopify.secret]) {
    clock.advance(1000);
    await shopify.send('orders/create', shopifyOrder(), { secret });
    found.push(await codesOf(shop, shopify));
  }
  expect(found).toEqual([['not_public'], ['bad_signature'], ['heard_from']]);
  expect(await codesOf(shop, await connect(shop, 'woocommerce'))).toEqual(['no_key', 'not_public']);
});

test('a newly connected shop’s orders for later are fetched, and its others are left', async ({
  app,
  clock,
  connected,
}) => {
  clock.set('2026-03-03T12:00:00Z');
  const site = await mockShop();
  const forDay = (id, delivery_date) => wooOrder({ id, ...metaData({ delivery_date }) });
  site.orders = [wooOrder({ id: 1 }), forDay(2, '2026-03-02'), forDay(3, '2026-03-06')];
  const woo = await connected(site);
  await pollChannels(app);
  expect(await woo.orders()).toMatchObject([{ externalId: '3' }]);
});

test.for(['refunded', 'failed'])(
  'a delivery is not written over the shop’s "%s", and staff are told',
  async (status, { shop, app, clock, connected }) => {
    const site = await mockShop();
    const woo = await connected(site);
    await woo.send('order.created', wooOrder());
    site.orders = [wooOrder({ status, date_modified_gmt: '2026-03-01T18:30:00' })];
    await shop.advance((await woo.orders())[0], 'DELIVERED');
    clock.advance(10_000);
    await drainQueue(app);
    expect(site.requests.filter(({ method }) => method === 'PUT')).toEqual([]);
    expect(await noticesOf(shop)).toEqual(['cancelled_too_late']);
  },
);

test('a firewall’s page in answer to a status does not count as telling the shop', async ({
  shop,
  app,
  clock,
  connected,
}) => {
  const woo = await connected(await mockService(() => ({ status: 202, body: page })));
  await woo.send('order.created', wooOrder());
  await shop.advance((await woo.orders())[0], 'DELIVERED');
  clock.advance(10_000);
  await drainQueue(app);
  expect(await noticesOf(shop)).toContain('channel_not_told');
});

test('PHP’s notices in front of the orders are passed over', async ({ app, connected }) => {
  const body = Buffer.from(`<b>Notice</b>: in [plugin] on line 3\n${JSON.stringify([wooOrder()])}`);
  const woo = await connected(
    await mockService(() => ({ body, headers: { 'X-WP-TotalPages': '1' } })),
  );
  await pollChannels(app);
  expect(await woo.orders()).toHaveLength(1);
});
