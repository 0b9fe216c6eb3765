import { expect } from 'vitest';
import { ORDER_STATUSES } from '@/lib/domain/order-status';
import { advanceRushes } from '@/lib/server/features/sample/rush';
import { cookieFrom, must } from '../support/api-client';
import { test } from '../support/server-test';
import { OWNER, PLACE, SETUP_TOKEN, setUpOwner } from '../support/shop';

const request = { token: SETUP_TOKEN, owner: OWNER, location: PLACE };

test('set-up makes the location and signs the owner in', async ({ fresh: { api } }) => {
  const reply = await api.post('/setup', request);
  expect(reply.status).toBe(201);
  expect(reply.body.location).toMatchObject({ ...PLACE, slug: 'casa-test', dayStartsAt: '04:00' });
  const account = await api.get('/session', cookieFrom(reply));
  expect(account.body).toMatchObject({ username: 'olive', isOwner: true });
});

test('set-up needs the token, and works once however many try', async ({ fresh: { api } }) => {
  expect((await api.post('/setup', { ...request, token: 'guess' })).status).toBe(403);
  const replies = await Promise.all(
    ['ann', 'bob', 'cat'].map((username) =>
      api.post('/setup', { ...request, owner: { ...OWNER, username } }),
    ),
  );
  expect(replies.map(({ status }) => status).sort()).toEqual([201, 409, 409]);
});

test('the sample restaurant has orders in every column, and the real one none', async ({
  fresh,
}) => {
  const owner = await setUpOwner(fresh.api, { sample: true, language: 'es' });
  const { orders, location } = await must(owner.get('/locations/sample/board'));
  expect(location).toMatchObject({ isSample: true, name: 'Restaurante de ejemplo' });
  expect(new Set(orders.map(({ status }) => status))).toEqual(new Set(ORDER_STATUSES));
  expect((await must(owner.get('/locations/casa-test/board'))).orders).toEqual([]);
});

test('a rush adds and moves orders, and ends by itself', async ({ fresh, clock }) => {
  const sample = (await setUpOwner(fresh.api, { sample: true })).at('/api/v1/locations/sample');
  const before = await must(sample.get('/board'));
  await must(sample.put('/rush', { on: true }));
  for (let tick = 0; tick < 10; tick++) {
    clock.advance(10_000);
    await advanceRushes(fresh.app);
  }
  const { orders } = await must(sample.get('/board'));
  const isKnown = ({ id }) => before.orders.some((order) => order.id === id);
  expect(orders.filter((order) => !isKnown(order)).length).toBeGreaterThan(5);
  expect(orders.filter((order) => isKnown(order) && order.seq > before.seq)).not.toEqual([]);

  clock.advance(15 * 60_000);
  await advanceRushes(fresh.app);
  expect((await must(sample.get(''))).rushUntil).toBeNull();
});

test('the sample is deleted whole, and a real location never', async ({ fresh: { api, app } }) => {
  const owner = await setUpOwner(api, { sample: true });
  expect((await owner.delete('/locations/casa-test')).body.code).toBe('not_a_sample');
  expect((await owner.put('/locations/casa-test/rush', { on: true })).status).toBe(409);
  expect((await owner.delete('/locations/sample')).status).toBe(204);
  expect((await owner.get('/locations/sample/board')).status).toBe(404);
  const { order, historyEntry, event } = app.db;
  expect([await order.count(), await historyEntry.count(), await event.count()]).toEqual([0, 0, 0]);
});

test('locations get a free slug, and refuse a taken one', async ({ owner }) => {
  const create = (fields) => owner.post('/locations', { ...PLACE, ...fields });
  expect((await create({ name: 'Café Ñu' })).body.slug).toBe('cafe-nu');
  expect((await create({ name: 'Café Ñu' })).body.slug).toBe('cafe-nu-2');
  expect((await create({ name: '寿司' })).body.slug).toBe('restaurant');
  expect((await create({ slug: 'cafe-nu' })).body.code).toBe('slug_taken');
  expect((await create({ timeZone: 'Mars/Base' })).body.errors[0].path).toBe('timeZone');
});

test('health answers 200 while the database does', async ({ anyone }) => {
  expect(await anyone.get('/health')).toMatchObject({ status: 200, body: { status: 'ok' } });
});
