import { expect } from 'vitest';
import { tidyUp } from '@/lib/server/features/housekeeping/tidy-up';
import { must } from '../support/api-client';
import { test } from '../support/server-test';
import { openShop, SOUP } from '../support/shop';

const idsOf = (stream) => stream.of('order').map(({ id }) => id);

test('a stream carries each change of its own location, numbered without gaps', async ({
  shop,
  owner,
}) => {
  const stream = await shop.follow('/events?after=0');
  await (await openShop(owner)).order();
  const orders = await Promise.all(Array.from({ length: 10 }, () => shop.order('CONFIRMED')));

  await expect.poll(() => idsOf(stream)).toEqual(Array.from({ length: 20 }, (_, n) => n + 1));
  const last = stream.of('order').findLast(({ data }) => data.id === orders[0].id);
  expect(orders[0]).toMatchObject(last.data);
  expect(stream.headers.get('Cache-Control')).toContain('no-transform');
});

test('a stream resumes after the cursor, and Last-Event-ID wins over the URL', async ({ shop }) => {
  await shop.order('READY');
  const stream = await shop.follow('/events?after=0', { 'Last-Event-ID': '2' });
  await expect.poll(() => stream.of('heartbeat')[0]?.data.seq).toBe(4);
  expect(idsOf(stream)).toEqual([3, 4]);
});

test('without a cursor a stream starts from now, and heartbeats keep coming', async ({ shop }) => {
  await shop.order();
  const stream = await shop.follow('/events');
  await expect.poll(() => stream.of('heartbeat').length).toBeGreaterThan(1);
  await shop.order();
  await expect.poll(() => idsOf(stream)).toEqual([2]);
});

test('a cursor that has expired, or is ahead of the log, gets a reset', async ({
  shop,
  app,
  clock,
}) => {
  await shop.order('READY');
  clock.advance(2 * 24 * 3_600_000);
  await tidyUp(app);
  for (const cursor of [1, 99]) {
    const stream = await shop.follow(`/events?after=${cursor}`);
    await expect.poll(() => stream.events[0]).toMatchObject({ type: 'reset', id: 4 });
  }
});

test('a reader far behind gets everything, in order, through a small buffer', async ({ shop }) => {
  const bulky = { ...SOUP, items: Array(30).fill({ name: 'x'.repeat(100), quantity: 1 }) };
  const { id } = await shop.order('RECEIVED', bulky);
  for (let n = 0; n < 249; n++)
    await must(shop.put(`/orders/${id}/rank`, { status: 'RECEIVED', rank: null }));
  const stream = await shop.follow('/events?after=0&follow=false');
  await expect.poll(() => stream.hasEnded).toBe(true);
  expect(idsOf(stream)).toEqual(Array.from({ length: 250 }, (_, n) => n + 1));
});

test('a change of settings reaches open screens', async ({ shop }) => {
  const stream = await shop.follow('/events?after=0');
  await must(shop.patch('', { timeZone: 'America/Lima' }));
  await expect.poll(() => stream.of('location')[0]?.data.timeZone).toBe('America/Lima');
});

test.for([
  [
    'a key is revoked',
    (shop) => shop.key('operator'),
    (shop, { id }) => shop.delete(`/keys/${id}`),
  ],
  [
    'a person is removed',
    (shop) => shop.person('operator'),
    (shop, { id }) => shop.delete(`/people/${id}`),
  ],
  [
    'a role changes',
    (shop) => shop.person('operator'),
    (shop, { id }) => shop.patch(`/people/${id}`, { role: 'kitchen' }),
  ],
  [
    'a person signs out',
    (shop) => shop.person('operator'),
    (_, person) => person.delete('/api/v1/session'),
  ],
])('a stream ends when %s, and no other does', async ([, admit, revoke], { shop }) => {
  const caller = await admit(shop);
  const [theirs, owners] = [await caller.follow('/events'), await shop.follow('/events')];
  await must(revoke(shop, caller));
  await expect.poll(() => theirs.hasEnded).toBe(true);
  expect(owners.hasEnded).toBe(false);
});
