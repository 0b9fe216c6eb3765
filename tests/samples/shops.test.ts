import { expect } from 'vitest';
import { must } from '../support/api-client';
import { listSamples, readSample } from '../support/public-samples';
import { test } from '../support/server-test';
import { connect } from '../support/vendors';

const shirt = {
  name: 'Ship Your Idea – Color: Black, Size: M Test',
  modifiers: [{ name: 'pa_color: black' }, { name: 'size: M Test' }],
};

const EXPECTED = {
  'woocommerce/order-pending.json': [],
  'woocommerce/order-processing.json': [
    {
      status: 'RECEIVED',
      externalId: '727',
      placedAt: '2017-03-22T19:28:02.000Z',
      currency: 'USD',
      total: 2935,
      items: [{ quantity: 2, unitPrice: 300 }, shirt],
    },
  ],
  'woocommerce/order-completed-with-refunds.json': [
    { status: 'DELIVERED', externalId: '723', total: 3900 - 1000 - 900 },
  ],
  'shopify/order-with-properties.json': [
    {
      status: 'RECEIVED',
      externalId: '450789469',
      displayNumber: '1001',
      total: 40994,
      address: { lat: 45.41634 },
      items: [
        { modifiers: [{ name: 'green' }, { name: 'Custom Engraving: Happy Birthday' }] },
        {},
        {},
      ],
    },
  ],
  'shopify/orders-create-2024-10.json': [{ status: 'CANCELLED', externalId: '820982911946154508' }],
};

const payloads = listSamples('woocommerce', 'shopify').filter((file) =>
  /(?<!headers)\.json$/.test(file),
);

test.for(payloads)('%s gives the right order, or is held back', async (file, { shop }) => {
  const [kind] = file.split('/');
  const channel = await connect(shop, kind);
  await must(
    channel.send(kind === 'shopify' ? 'orders/create' : 'order.created', readSample(file)),
  );
  expect(await channel.orders()).toMatchObject(EXPECTED[file]);
  expect((await must(shop.get('/board'))).orders).toMatchObject(
    EXPECTED[file].filter(({ status }) => status === 'RECEIVED'),
  );
});

test('Shopify’s test delivery, with its own headers, is shown as a test', async ({ shop }) => {
  const channel = await connect(shop, 'shopify');
  const headers = JSON.parse(readSample('shopify/orders-create-2024-10.headers.json'));
  await must(
    channel.send(headers['x-shopify-topic'], readSample('shopify/orders-create-2024-10.json'), {
      'X-Shopify-Test': headers['x-shopify-test'],
    }),
  );
  expect([await channel.orders(), await channel.deliveries()]).toMatchObject([
    [],
    [{ status: 'test' }],
  ]);
});

test('every column that is read from Shopify’s export is in its header', async ({ shop }) => {
  const { mapping } = await must(
    shop.post('/imports?dryRun=true', readSample('shopify/orders-export-header.csv')),
  );
  expect(mapping.fields).toHaveProperty('shipping_zip');
  expect(Object.values(mapping.fields)).not.toContain(-1);
});
