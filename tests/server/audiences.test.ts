import { expect } from 'vitest';
import { orderFor } from '@/lib/api/audiences';
import { must } from '../support/api-client';
import { test } from '../support/server-test';
import { EXAMPLE_ORDER } from '../support/shop';

const CONTACT = /555|Example Street|Ring twice|40\.42|\/t\//;

async function outWith(shop, rider, fields) {
  return shop.advance(await shop.assign(await shop.order('READY', fields), rider), 'PICKED_UP');
}

test.for(['kitchen', 'sender', 'otherSender', 'rider'])(
  'a field that is not listed for the audience %s stays private',
  async (audience, { shop }) => {
    const order = { ...(await shop.order()), doorCode: '4711' };
    expect(orderFor(audience, order)).not.toHaveProperty('doorCode');
  },
);

test('cooks are told no address, not even in a rider’s notes', async ({ shop }) => {
  const [cook, rider] = [await shop.person('kitchen'), await shop.rider()];
  const order = await outWith(shop, rider, EXAMPLE_ORDER);
  await must(rider.report(order, 'undelivered', { note: 'Nobody at 1 Example Street' }));
  const stream = await cook.follow('/events?after=0&follow=false');
  await expect.poll(() => stream.hasEnded).toBe(true);
  const seen = [
    stream.events,
    await must(cook.get('/board')),
    await must(cook.get(`/orders/${order.id}`)),
  ];
  for (const text of seen.map((part) => JSON.stringify(part))) {
    expect(text).toContain('Peanuts');
    expect(text.match(CONTACT)).toBeNull();
  }
});

test('a refusal shows a rider no more than their page does', async ({ shop }) => {
  const rider = await shop.rider();
  const order = await outWith(shop, rider, EXAMPLE_ORDER);
  expect((await rider.report(order, 'picked_up')).body.order).toMatchObject({
    status: 'PICKED_UP',
    trackingUrl: null,
    allergyNote: null,
    charges: [],
  });
});

test('a customer does not see the rider at an earlier door that has no pin', async ({ shop }) => {
  const rider = await shop.rider();
  const first = await outWith(shop, rider, { address: { text: 'No pin' } });
  const second = await outWith(shop, rider, { address: { text: 'Pinned', lat: 40.45, lng: -3.7 } });
  await shop.with({}).get(`${rider.trackerUrl}?lat=40.42&lon=-3.7`);
  const positionFor = async ({ trackingUrl }) =>
    (await must(shop.get(trackingUrl.replace('/t/', '/api/v1/tracking/')))).position?.lat;
  expect([await positionFor(first), await positionFor(second)]).toEqual([40.42, undefined]);
  await must(rider.report(first, 'delivered'));
  expect(await positionFor(second)).toBe(40.42);
});
