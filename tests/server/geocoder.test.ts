import { expect } from 'vitest';
import { DAY_MS, HOUR_MS, SECOND_MS } from '@/lib/domain/time';
import { geocodeNextOrder } from '@/lib/server/features/dispatch/geocoder';
import { tidyUp } from '@/lib/server/features/housekeeping/tidy-up';
import { must } from '../support/api-client';
import { mockService } from '../support/mock-service';
import { apiOf, test as base } from '../support/server-test';
import { openShop, setUpOwner } from '../support/shop';
import { wholeDatabase } from '../support/whole-database';

const FOUND = { body: [{ lat: '40.0123456', lon: '-3.02' }] };
const POINT = { lat: 40.0123456, lng: -3.02 };

const test = base.extend({
  async town({ sites, clock }, provide) {
    const geocoder = await mockService(() => FOUND);
    const site = await sites.empty();
    site.settings.GEOCODER_URL = geocoder.origin;
    const app = await sites.open(site);
    const shop = await openShop(await setUpOwner(apiOf(app)), { lat: 40, lng: -3 });
    // The limit of one request a second goes by the real clock.
    const inNewSecond = (work) => app.limiters.geocoder.delete('all').then(work);
    await provide({
      app,
      shop,
      geocoder,
      secondServer: () => sites.open(site),
      asked: () => geocoder.requests.map(({ url }) => url.searchParams.get('q')),
      run: (server = app) => inNewSecond(() => geocodeNextOrder(server)),
      search: (text) => inNewSecond(() => shop.post('/geocode', { text })),
      deliverTo: (text) => (clock.advance(1), shop.order('CONFIRMED', { address: { text } })),
      latOf: async (order) => (await shop.read(order)).address.lat,
      async erase(order) {
        await must(shop.move(await shop.read(order), 'CANCELLED', { reason: 'Closed' }));
        await must(shop.post(`/orders/${order.id}/erase-customer`));
      },
    });
    geocoder.close();
  },
});

test.for([
  ['a 429 with seconds', 429, () => '120', 120],
  ['a 429 with a date', 429, (now) => new Date(now + 300 * SECOND_MS).toUTCString(), 300],
  ['a 429 with less than our own delay', 429, () => '5', 5],
  ['a 429 with nonsense', 429, () => 'soon', 60],
  ['a 503', 503, () => '90', 90],
])('every server waits after %s', async ([, status, retryAfter, seconds], { town, clock }) => {
  const order = await town.deliverTo('1 First St');
  clock.set(Math.ceil(clock.now() / SECOND_MS) * SECOND_MS);
  town.geocoder.answer = () => ({ status, headers: { 'Retry-After': retryAfter(clock.now()) } });
  await town.run();
  town.geocoder.answer = () => FOUND;
  const other = await town.secondServer();

  clock.advance((seconds - 1) * SECOND_MS);
  await town.deliverTo('2 Second St');
  await town.run(other);
  const refused = await town.search('3 Third St');
  expect([refused.status, refused.headers.get('Retry-After')]).toEqual([429, '1']);
  expect(town.asked()).toEqual(['1 First St']);

  clock.advance(SECOND_MS);
  await town.run(other);
  await town.run(other);
  expect(await town.latOf(order)).toBe(POINT.lat);
});

test('an answer is remembered for 30 days, however the address is spaced or cased', async ({
  town,
  clock,
}) => {
  await town.deliverTo('5 Rue Émile');
  await town.run();
  const again = await town.deliverTo('5  rue émile');
  await town.run(await town.secondServer());
  expect(await town.latOf(again)).toBe(POINT.lat);
  expect(town.asked()).toEqual(['5 Rue Émile']);

  clock.advance(32 * DAY_MS);
  await tidyUp(town.app);
  expect(await town.app.db.addressLookup.count()).toBe(0);
});

test('typed searches are remembered, found or not, and answered during a pause', async ({
  town,
}) => {
  await town.search('Plaza Mayor');
  town.geocoder.answer = () => ({ body: [] });
  await town.search('Nowhere');
  town.geocoder.answer = () => ({ status: 429 });
  await town.search('Busy St');
  expect(await must(town.search('Plaza Mayor'))).toEqual({ point: POINT });
  expect(await must(town.search('Nowhere'))).toEqual({ point: null });
  expect(town.asked()).toEqual(['Plaza Mayor', 'Nowhere', 'Busy St']);
});

test('a failure is not remembered as an answer', async ({ town }) => {
  town.geocoder.answer = () => ({ status: 500, body: [] });
  expect((await town.search('Plaza Mayor')).status).toBe(503);
  town.geocoder.answer = () => FOUND;
  expect(await must(town.search('Plaza Mayor'))).toEqual({ point: POINT });
});

test.for([
  ['an error', { status: 500 }],
  ['a page', { body: Buffer.from('<html>') }],
  ['a 429', { status: 429, headers: { 'Retry-After': '1' } }],
])('an address that always gets %s holds up no other', async ([, failure], { town, clock }) => {
  town.geocoder.answer = ({ url }) => (url.searchParams.get('q') === 'Cursed St' ? failure : FOUND);
  const [cursed, other] = [await town.deliverTo('Cursed St'), await town.deliverTo('Fine St')];
  await town.run();
  clock.advance(HOUR_MS);
  await town.run();
  expect([await town.latOf(cursed), await town.latOf(other)]).toEqual([null, POINT.lat]);

  town.geocoder.answer = () => FOUND;
  await town.run();
  expect(await town.latOf(cursed)).toBe(POINT.lat);
});

test('a failing address is tried less and less often', async ({ town, clock }) => {
  town.geocoder.answer = () => ({ status: 500 });
  await town.deliverTo('Cursed St');
  const counts = [];
  for (let halfMinutes = 0; halfMinutes < 8; halfMinutes++, clock.advance(30 * SECOND_MS)) {
    await town.run();
    counts.push(town.asked().length);
  }
  expect(counts).toEqual([1, 2, 2, 3, 3, 3, 3, 4]);
});

test('a second server does not ask what the first is still asking', async ({ town }) => {
  const other = await town.secondServer();
  const order = await town.deliverTo('Slow St');
  town.geocoder.answer = async () => {
    town.geocoder.answer = () => FOUND;
    await town.run(other);
    return FOUND;
  };
  await town.run();
  expect([town.asked(), await town.latOf(order)]).toEqual([['Slow St'], POINT.lat]);
});

test('erasure forgets the order’s address, its earlier one and typed searches', async ({
  town,
}) => {
  const order = await town.deliverTo('7 Misheard Lane');
  await town.run();
  const { version } = await town.shop.read(order);
  const address = { text: '7 Secret Lane', lat: null, lng: null };
  await must(town.shop.patch(`/orders/${order.id}`, { version, address }));
  await town.run();
  await town.search('Secret Lane 7');
  expect(await town.app.db.addressLookup.count()).toBe(3);

  await town.erase(order);
  expect(await town.app.db.addressLookup.count()).toBe(0);
  expect(await wholeDatabase(town.app)).not.toMatch(/(secret|misheard) lane|40\.0123456/i);
});

test('an answer that comes after the erasure is not kept', async ({ town }) => {
  const order = await town.deliverTo('7 Secret Lane');
  town.geocoder.answer = () => town.erase(order).then(() => FOUND);
  await town.run();
  expect(town.asked()).toHaveLength(1);
  expect(await wholeDatabase(town.app)).not.toMatch(/secret lane|40\.0123456/i);
});
