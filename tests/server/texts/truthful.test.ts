import { expect } from 'vitest';
import { must } from '../../support/api-client';
import { ANA } from '../../support/mock-texts';
import { edit, tick, undo } from '../../support/order-changes';
import { trackingOf } from '../../support/shop';
import { test } from '../../support/texts-test';

const COLLECTION = { customer: ANA, type: 'COLLECTION' };

test('"order taken" does not give a promise that is known to be broken', async ({
  shop,
  twilio,
  pass,
  clock,
}) => {
  const promisedAt = new Date(clock.now() + 60_000).toISOString();
  const order = await shop.order('PREPARING', { ...COLLECTION, promisedAt });
  await pass();
  const { eta } = await must(trackingOf(shop, order));
  const time = new Date(eta).toLocaleTimeString('es', { timeZone: 'Europe/Madrid' }).slice(0, 5);
  expect(Date.parse(eta) - Date.parse(promisedAt)).toBeGreaterThan(600_000);
  expect(twilio.bodies()).toEqual([`Casa Test: we have your order 1. Expected: ${time}.`]);
});

test('a collection is not called ready while a dish that was added is uncooked', async ({
  shop,
  twilio,
  pass,
}) => {
  const ready = await shop.order('READY', COLLECTION);
  const items = [...ready.items, { name: 'Paella', quantity: 1 }];
  const edited = await edit(shop, ready, { items });
  await pass();
  expect(twilio.bodies().join()).not.toContain('ready');
  expect((await must(trackingOf(shop, ready))).status).toBe('PREPARING');

  await pass(15 * 60_000);
  await must(tick(shop, edited, edited.items, true));
  await pass();
  expect(twilio.bodies().at(-1)).toBe('Casa Test: your order 1 is ready to collect.');
  expect((await must(trackingOf(shop, ready))).status).toBe('READY');
});

test('staff are told to ring when a cancellation is undone after its text has gone', async ({
  shop,
  twilio,
  pass,
}) => {
  const order = await shop.order('CONFIRMED', COLLECTION);
  await pass();
  await undo(shop, await shop.advance(order, 'CANCELLED'));
  await pass();
  const cancelled = await shop.advance(order, 'CANCELLED');
  await pass();
  expect(twilio.bodies().at(-1)).toContain('cancelled');
  expect((await must(shop.get('/notices'))).notices).toEqual([]);
  await undo(shop, cancelled);
  expect((await must(shop.get('/notices'))).notices).toMatchObject([
    { kind: 'text_outdated', orderNumber: '1' },
  ]);
});
