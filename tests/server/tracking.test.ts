import { expect } from 'vitest';
import en from '@/messages/en.json';
import es from '@/messages/es.json';
import { must } from '../support/api-client';
import { test } from '../support/server-test';
import { EXAMPLE_ORDER, trackingOf } from '../support/shop';

const MINUTE = 60_000;
const DOOR = { address: { text: 'A door', lat: 40.44, lng: -3.7 } };

async function timeOf(shop, order, clock) {
  const { eta, etaSource } = await must(trackingOf(shop, order));
  return [etaSource, eta && Math.round((Date.parse(eta) - clock.now()) / MINUTE)];
}

test('a customer sees their dishes, what is due and the phone, and nothing personal', async ({
  shop,
}) => {
  await must(shop.patch('', { phone: '910 000 000' }));
  const order = await shop.order('RECEIVED', { ...EXAMPLE_ORDER, amountPaid: 500 });
  const { body, bytes } = await trackingOf(shop, order);
  expect(body).toMatchObject({
    total: 2050,
    amountDue: 1550,
    paymentMethod: 'CASH',
    restaurant: { phone: '910 000 000' },
  });
  expect(body.items).toEqual([
    {
      name: 'Burger',
      quantity: 2,
      modifiers: [
        { name: 'Cheese', kind: 'ADD' },
        { name: 'Onion', kind: 'REMOVE' },
      ],
    },
  ]);
  expect(String(bytes)).not.toMatch(/Test Customer|Example Street|555|Peanuts|cutlery/);
});

test('the time is the live one, else the plan’s, else the promise, and never in the past', async ({
  shop,
  clock,
}) => {
  clock.set('2026-05-01T18:00:00Z');
  await must(shop.patch('', { lat: 40.42, lng: -3.7 }));
  const promisedAt = new Date(clock.now() + 30 * MINUTE).toISOString();
  const order = await shop.order('READY', { ...DOOR, promisedAt });
  expect(await timeOf(shop, order, clock), 'with nobody on shift').toEqual(['promise', 30]);
  const rider = await shop.rider();
  await shop.assign(order, rider);
  // Two minutes to load, and 2.2 km at 15 km/h.
  expect(await timeOf(shop, order, clock)).toEqual(['plan', 11]);
  await must(rider.report(order, 'picked_up'));
  expect(await timeOf(shop, order, clock)).toEqual(['plan', 9]);
  await rider.phone.post(rider.trackerUrl, `lat=40.43&lon=-3.7&timestamp=${clock.now()}`);
  expect(await timeOf(shop, order, clock)).toEqual(['live', 4]);
  clock.advance(20 * MINUTE);
  expect(await timeOf(shop, order, clock)).toEqual(['promise', 10]);
  clock.advance(20 * MINUTE);
  expect(await timeOf(shop, order, clock)).toEqual([null, null]);
});

test('a late collection gets the kitchen’s time, and a pre-order keeps its own', async ({
  shop,
  clock,
}) => {
  clock.set('2026-05-01T18:00:00Z');
  const due = (minutes) => ({
    type: 'COLLECTION',
    promisedAt: new Date(clock.now() + minutes * MINUTE).toISOString(),
  });
  expect(await timeOf(shop, await shop.order('PREPARING', due(5)), clock)).toEqual(['plan', 15]);
  for (const status of ['CONFIRMED', 'PREPARING']) {
    const preOrder = await shop.order(status, due(120));
    expect(await timeOf(shop, preOrder, clock)).toEqual(['promise', 120]);
  }
});

test('the customer’s messages need no translation library', () => {
  for (const { customer, common } of [en, es]) {
    expect(JSON.stringify([customer, common.noSignal])).not.toMatch(/\{\w+,|<|'/);
  }
});
