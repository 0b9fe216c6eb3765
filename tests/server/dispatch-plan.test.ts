import { expect, inject } from 'vitest';
import { dispatchAutomatically } from '@/lib/server/features/dispatch/assign-due-runs';
import { must } from '../support/api-client';
import { openTestApp, test } from '../support/server-test';
import { linesOf, SOUP } from '../support/shop';

const MINUTE = 60_000;
const door = (km, east = 0) => ({
  address: { text: 'A door', lat: 40.42 + km / 111.2, lng: -3.7 + east / 84.7 },
});
const planOf = (shop) => must(shop.get('/dispatch/plan'));
const place = (shop, settings) => must(shop.patch('', { lat: 40.42, lng: -3.7, ...settings }));
const assignmentsOf = async (shop, order) =>
  (await shop.read(order)).history
    .filter(({ type }) => type.endsWith('assigned'))
    .map(({ type, actor }) => `${type} by ${actor}`);

test('a location starts with the released behaviour, and suggestions', async ({ shop }) => {
  expect(shop.location).toMatchObject({
    promiseMode: 'FIXED',
    dispatchMode: 'SUGGEST',
    maxStops: 3,
  });
});

test('orders going the same way share a run, in door order, and suggesting assigns nothing', async ({
  shop,
  app,
}) => {
  await place(shop);
  await shop.rider('Marco');
  await shop.rider('Aisha');
  const [far, near, south] = [
    await shop.order('READY', door(3)),
    await shop.order('READY', door(2.7)),
    await shop.order('READY', door(-3)),
  ];
  await shop.order('READY', { type: 'COLLECTION' });
  await shop.order('READY', { ...door(1), courierName: 'Kim' });
  await shop.order('CONFIRMED', { ...door(1), promisedAt: new Date(Date.now() + 600 * MINUTE) });

  const { runs } = await planOf(shop);
  expect(runs.map(({ orderIds }) => orderIds).sort((a, b) => b.length - a.length)).toEqual([
    [near.id, far.id],
    [south.id],
  ]);
  expect(new Set(runs.map(({ riderId }) => riderId)).size).toBe(2);
  await dispatchAutomatically(app);
  expect(await assignmentsOf(shop, south)).toEqual([]);
});

test('two servers assign a run once, and not before it is due', async ({
  shop,
  app,
  installation,
}) => {
  await place(shop, { dispatchMode: 'AUTO', maxStops: 2 });
  const rider = await shop.rider();
  const waiting = await shop.order('CONFIRMED', door(-2));
  await dispatchAutomatically(app);
  expect(await assignmentsOf(shop, waiting)).toEqual([]);

  const ready = [];
  for (const km of [2, 2.1, 2.2]) ready.push(await shop.order('READY', door(km)));
  // SQLite has one server, whose job can still overlap with a request's plan.
  const other =
    inject('engine') === 'postgresql'
      ? await openTestApp(installation.env)
      : { ...app, plans: new Map(), close() {} };
  await Promise.all([app, other, app, other].map(dispatchAutomatically));
  await dispatchAutomatically(other);
  await other.close();
  const assignments = await Promise.all(ready.map((order) => assignmentsOf(shop, order)));
  expect(assignments.flat()).toEqual(['assigned by Ticketrail', 'assigned by Ticketrail']);
  expect((await must(rider.phone.get(''))).stops).toHaveLength(2);
});

test('what a person takes back or gives by hand stays so', async ({ shop, app }) => {
  await place(shop, { dispatchMode: 'AUTO' });
  const riders = [await shop.rider('Marco'), await shop.rider('Aisha')];
  const order = await shop.order('READY', door(2));
  await dispatchAutomatically(app);
  const { riderId } = await shop.read(order);
  await shop.assign(order, { id: null });
  await dispatchAutomatically(app);
  expect(await planOf(shop)).toMatchObject({ runs: [], orders: [{ isLeftToStaff: true }] });

  const other = riders.find(({ id }) => id !== riderId);
  await shop.assign(order, other);
  await dispatchAutomatically(app);
  expect(await assignmentsOf(shop, order)).toEqual([
    'assigned by Ticketrail',
    'unassigned by olive',
    'assigned by olive',
  ]);

  await must(shop.patch(`/riders/${other.id}`, { isOnShift: false }));
  await dispatchAutomatically(app);
  expect((await shop.read(order)).riderId).toBe(riderId);
});

test('a stop given for tomorrow does not hold up its rider, and a Ready order that lacks a dish waits', async ({
  shop,
  app,
}) => {
  await place(shop, { dispatchMode: 'AUTO' });
  const rider = await shop.rider();
  await shop.assign(
    await shop.order('CONFIRMED', { ...door(1), promisedAt: new Date(Date.now() + 1440 * MINUTE) }),
    rider,
  );
  const short = await shop.order('READY', door(-4));
  await must(
    shop.patch(`/orders/${short.id}`, { version: short.version, ...linesOf('Soup', 'Flan') }),
  );
  await dispatchAutomatically(app);
  expect((await shop.read(short)).riderId).toBeNull();
  const order = await shop.order('READY', door(2));
  await dispatchAutomatically(app);
  expect((await shop.read(order)).riderId).toBe(rider.id);
});

test('a live promise is the quote, follows the load, and then never changes', async ({
  shop,
  clock,
}) => {
  await place(shop, { promiseMode: 'LIVE', capacity: 2 });
  await shop.rider();
  const quote = async (fields) =>
    Date.parse((await must(shop.post('/quote', { ...SOUP, ...fields }))).promisedAt);
  const [idle, idleCollection] = [await quote(door(2)), await quote({ type: 'COLLECTION' })];
  const first = await shop.order('CONFIRMED', door(2));
  expect(Date.parse(first.promisedAt)).toBe(idle);

  for (let n = 0; n < 9; n++) await shop.order('CONFIRMED', door(n % 2 ? 3 : -3, n / 3));
  expect(await quote(door(2))).toBeGreaterThan(idle + 20 * MINUTE);
  expect(await quote({ type: 'COLLECTION' })).toBeGreaterThan(idleCollection + 20 * MINUTE);
  expect(await shop.order('CONFIRMED', door(2))).toMatchObject({ releaseAt: null });
  clock.advance(5 * MINUTE);
  await planOf(shop);
  expect((await shop.read(first)).promisedAt).toBe(first.promisedAt);
});

test('the plan says that an order will be late while its own timer is content', async ({
  shop,
  clock,
}) => {
  await place(shop);
  const rider = await shop.rider();
  await shop.advance(await shop.assign(await shop.order('READY', door(-6)), rider), 'PICKED_UP');
  const order = await shop.order('READY', {
    ...door(1),
    promisedAt: new Date(clock.now() + 25 * MINUTE),
  });
  // Out for 24 minutes, 2 at the door, 24 back, 2 to load, 4 to ride and 2 at this door.
  const { lateMinutes } = (await planOf(shop)).orders.find(({ id }) => id === order.id);
  expect(lateMinutes).toBeCloseTo(58 - 25, -0.5);
});

test('ready times are learned, and reports count their error and the promises kept', async ({
  shop,
  clock,
}) => {
  clock.set('2026-03-02T12:00:00+01:00');
  const errors = [];
  for (let n = 0; n < 20; n++) {
    const order = await shop.order('PREPARING', {
      type: 'COLLECTION',
      promisedAt: n % 2 ? null : new Date(clock.now() + 20 * MINUTE),
    });
    const expectedMs = Date.parse((await planOf(shop)).orders[0].readyAt);
    clock.advance(24 * MINUTE);
    errors.push(Math.abs(clock.now() - expectedMs) / MINUTE);
    await shop.advance(order, 'DELIVERED');
  }
  expect(errors[0]).toBeGreaterThan(5);
  expect(errors.at(-1)).toBeLessThan(3);
  expect(await must(shop.get('/reports/summary?from=2026-03-02&to=2026-03-02'))).toMatchObject({
    promises: { judged: 20, kept: 10 },
    readyTimes: { orders: 20, medianErrorSeconds: expect.toSatisfy((seconds) => seconds < 300) },
  });
});

test('an order that is put off while it cooks does not go out early', async ({ shop, app }) => {
  await place(shop, { dispatchMode: 'AUTO' });
  await shop.rider();
  const cooking = await shop.order('PREPARING', door(1));
  const promisedAt = new Date(Date.now() + 180 * MINUTE);
  await shop.advance(
    await must(shop.patch(`/orders/${cooking.id}`, { version: cooking.version, promisedAt })),
    'READY',
  );
  await dispatchAutomatically(app);
  expect((await shop.read(cooking)).riderId).toBeNull();
});

test('yesterday’s forgotten orders hold up no rider, and are not sent out', async ({
  shop,
  app,
  clock,
}) => {
  await place(shop);
  const rider = await shop.rider();
  await shop.assign(await shop.order('CONFIRMED', door(2)), rider);
  await shop.advance(await shop.assign(await shop.order('READY', door(4)), rider), 'PICKED_UP');
  const stale = await shop.order('READY', door(1));
  clock.advance(1200 * MINUTE);
  await place(shop, { dispatchMode: 'AUTO' });
  const fresh = await shop.order('READY', door(1));
  await dispatchAutomatically(app);
  expect([(await shop.read(stale)).riderId, (await shop.read(fresh)).riderId]).toEqual([
    null,
    rider.id,
  ]);
  expect((await planOf(shop)).orders.filter(({ isLeftToStaff }) => isLeftToStaff)).toMatchObject([
    { id: stale.id },
  ]);
});
