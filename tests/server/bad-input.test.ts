import fc from 'fast-check';
import { expect } from 'vitest';
import { must } from '../support/api-client';
import { ROUTES } from '../support/routes';
import { test } from '../support/server-test';
import { EXAMPLE_ORDER, SOUP } from '../support/shop';

const line = (fields) => ({ items: [{ name: 'Soup', quantity: 1, ...fields }] });

test.for([
  ['cut-off JSON', '{"items": [', 400],
  ['no body', '', 400],
  ['bytes that are not UTF-8', new Uint8Array([0x22, 0xe9, 0x22]), 400],
  ['more than 1 MB', { ...SOUP, padding: 'x'.repeat(1024 * 1024) }, 413],
  ['an array', [], 422],
  ['null', 'null', 422],
])('%s is refused', async ([, body, status], { shop }) => {
  const reply = await shop.post('/orders', body);
  expect(reply.headers.get('Content-Type')).toBe('application/problem+json');
  expect(reply).toMatchObject({ status, body: { status, detail: expect.any(String) } });
});

test.for([
  ['items', {}],
  ['items', { items: [] }],
  ['items', { items: Array(501).fill(SOUP.items[0]) }],
  ['items', line({ quantity: 9999, unitPrice: 1e12 })],
  ['items.0.name', line({ name: '  ' })],
  ['items.0.name', line({ name: 'a\0b' })],
  ['items.0.name', line({ name: '\ud800' })],
  ['items.0.quantity', line({ quantity: '2' })],
  ['items.0.quantity', line({ quantity: 0 })],
  ['items.0.unitPrice', line({ unitPrice: 9.5 })],
  ['type', { ...SOUP, type: 'DRONE' }],
  ['currency', { ...SOUP, currency: 'EURO' }],
  ['promisedAt', { ...SOUP, promisedAt: '2026-03-01T19:40:00' }],
  ['promisedAt', { ...SOUP, promisedAt: '2026-02-30T19:40:00Z' }],
  ['address.lat', { ...SOUP, address: { lat: 91, lng: 0 } }],
  ['address', { ...SOUP, address: { lat: 40 } }],
])('a wrong %s is named, and nothing is stored (%#)', async ([path, body], { shop }) => {
  const reply = await shop.post('/orders', body);
  expect(reply).toMatchObject({ status: 422, body: { code: 'invalid', errors: [{ path }] } });
  expect(await must(shop.get('/board'))).toMatchObject({ seq: 0, orders: [] });
});

test('an order of exactly 500 lines is taken', async ({ shop }) => {
  expect((await shop.order('RECEIVED', { items: Array(500).fill(SOUP.items[0]) })).total).toBe(
    250_000,
  );
});

test.for([
  '/orders?limit=201',
  '/orders?status=LOST',
  '/orders?cursor=x',
  '/orders?from=yesterday',
  '/orders?q=%00',
  '/events?after=-1',
  '/orders?limit',
])('the query %s is refused', async (path, { shop }) => {
  expect((await shop.get(path)).status).toBe(422);
});

test('unknown addresses are 404 problems', async ({ shop }) => {
  for (const path of [
    '/orders/nothing',
    '/orders/%00',
    '/api/v1/nothing',
    '/api/v1/locations/%00',
  ]) {
    expect((await shop.get(path)).body.code).toBe('not_found');
  }
});

test('no route with a body answers nonsense with a 5xx', async ({ shop }) => {
  const order = await shop.order();
  const routes = ROUTES.filter(
    ({ handler }) => handler.endpoint?.body && handler.endpoint.access !== 'public',
  );
  for (const { method, path, handler } of routes) {
    const fields = Object.keys(handler.endpoint.body.shape ?? {});
    const bodies = fc.dictionary(fc.constantFrom('x', ...fields), fc.jsonValue({ maxDepth: 2 }));
    const url = path.replace('[slug]', shop.slug).replace(/\[\w+]/g, order.id);
    for (const body of fc.sample(bodies, { seed: 3, numRuns: 15 })) {
      expect((await shop.request(method, url, body)).status, `${method} ${path}`).toBeLessThan(500);
    }
  }
});

test('no single wrong field of an order gives a 5xx', async ({ shop }) => {
  const odd = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.string({ unit: 'binary' }));
  const changes = fc.tuple(fc.constantFrom(...Object.keys(EXAMPLE_ORDER), 'total'), odd);
  for (const [field, value] of fc.sample(changes, { seed: 4, numRuns: 150 })) {
    const { status } = await shop.post('/orders', {
      ...EXAMPLE_ORDER,
      externalId: null,
      [field]: value,
    });
    expect([201, 200, 422]).toContain(status);
  }
});
