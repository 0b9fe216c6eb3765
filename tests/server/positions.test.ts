import { expect } from 'vitest';
import { tidyUp } from '@/lib/server/features/housekeeping/tidy-up';
import { savePositions } from '@/lib/server/features/riders/save-positions';
import { moveSampleRiders } from '@/lib/server/features/sample/sample-riders';
import { must } from '../support/api-client';
import { test } from '../support/server-test';
import { setUpOwner, trackingOf } from '../support/shop';

const AT = '2026-03-01T18:00:00.000Z';
const SECONDS = Date.parse(AT) / 1000;
const positionOf = async (shop) => (await must(shop.get('/riders'))).riders[0].position;
const report = (rider, lat, seconds) =>
  must(
    rider.phone.post(rider.trackerUrl, {
      _type: 'location',
      lat,
      lon: -3,
      tst: Math.floor(seconds),
    }),
  );

test.for([
  [
    'OwnTracks',
    'POST',
    '',
    { _type: 'location', lat: 40.5, lon: -3.5, tst: SECONDS, acc: 8, vel: 18.504, SSID: 'Home' },
    [],
  ],
  [
    'the old Traccar app by GET',
    'GET',
    `?id=1&lat=40.5&lon=-3.5&timestamp=${SECONDS * 1000}&speed=10&accuracy=8`,
    undefined,
    '',
  ],
  [
    'the old Traccar app by POST',
    'POST',
    `?id=1&location=40.5,-3.5&timestamp=${AT}&speed=10&accuracy=8`,
    undefined,
    '',
  ],
  [
    'Traccar 9',
    'POST',
    '',
    {
      location: {
        timestamp: AT,
        coords: { latitude: 40.5, longitude: -3.5, speed: 5.14, accuracy: 8 },
      },
    },
    '',
  ],
  ['Traccar 10', 'POST', '', `id=1&lat=40.5&lon=-3.5&timestamp=${SECONDS}&speed=10&accuracy=8`, ''],
])(
  '%s gets its reply, and its point is taken',
  async ([, method, query, body, reply], { shop, app }) => {
    const { phone, trackerUrl } = await shop.rider();
    expect(await phone.request(method, trackerUrl + query, body)).toMatchObject({
      status: 200,
      body: reply,
    });
    const expected = { lat: 40.5, lng: -3.5, at: AT, speedMps: 5.14, accuracyM: 8 };
    expect(await positionOf(shop)).toEqual(expected);
    await savePositions(app);
    expect(await positionOf(shop)).toEqual(expected);
  },
);

test('an unusable message gets 200 and changes nothing', async ({ shop }) => {
  const rider = await shop.rider();
  await report(rider, 40, SECONDS);
  const point = { _type: 'location', lat: 41, lon: -3, tst: SECONDS + 1 };
  const messages = [
    ...[
      { tst: SECONDS - 1 },
      { tst: Date.now() / 1000 + 86_400 },
      { tst: 1e30 },
      { lat: 91 },
      { lon: 'x' },
      { lat: 0, lon: 0 },
      { lat: null },
      { _type: 'waypoint' },
    ].map((fault) => ({ ...point, ...fault })),
    ...['', '{"cut', 'null', `id=1&timestamp=${SECONDS + 1}`, 'lat=&lon='],
  ];
  for (const message of messages)
    expect((await rider.phone.post(rider.trackerUrl, message)).status).toBe(200);
  expect(await positionOf(shop)).toEqual({ lat: 40, lng: -3, at: AT });
});

test('positions are taken only on shift, and go when it ends or after an hour', async ({
  shop,
  app,
  clock,
}) => {
  const rider = await shop.rider();
  const stored = async () => {
    await savePositions(app);
    return (
      JSON.parse((await app.db.rider.findUnique({ where: { id: rider.id } })).position)?.lat ?? null
    );
  };
  await report(rider, 40, SECONDS);
  expect(await stored()).toBe(40);
  await must(rider.phone.put('/shift', { isOnShift: false }));
  await report(rider, 41, SECONDS + 1);
  expect(await stored()).toBeNull();

  await must(rider.phone.put('/shift', { isOnShift: true }));
  await report(rider, 42, SECONDS + 2);
  expect(await stored()).toBe(42);
  clock.advance(61 * 60_000);
  await tidyUp(app);
  expect(await stored()).toBeNull();
});

test('positions reach operators’ streams outside the log, and never the kitchen’s', async ({
  shop,
  app,
}) => {
  const rider = await shop.rider();
  const cook = await shop.person('kitchen');
  await report(rider, 40.123, SECONDS);
  await savePositions(app);
  const stream = await shop.follow('/events');
  await expect
    .poll(() => stream.of('positions')[0])
    .toMatchObject({ id: undefined, data: { [rider.id]: { lat: 40.123 } } });
  for (const path of ['/events?after=0&follow=false', '/board'])
    expect(String((await cook.get(path)).bytes)).not.toContain('40.123');
});

test('the customer sees the rider only between pick-up and delivery, and the link expires', async ({
  shop,
  clock,
}) => {
  const rider = await shop.rider();
  const fields = { address: { lat: 40.02, lng: -3 }, customer: { phone: '555 0100' } };
  const order = await shop.assign(await shop.order('READY', fields), rider);
  await report(rider, 40, clock.now() / 1000);
  const before = await trackingOf(shop, order);
  expect(before.body).toMatchObject({
    status: 'READY',
    position: null,
    destination: null,
    etaSource: 'plan',
  });

  await must(rider.report(order, 'picked_up'));
  const during = await trackingOf(shop, order);
  expect(during.body).toMatchObject({ position: { lat: 40 }, hasEarlierStop: false });
  expect((Date.parse(during.body.eta) - clock.now()) / 60_000).toBeCloseTo(8.9, 1);
  expect(String(during.bytes)).not.toContain('555 0100');

  clock.advance(6 * 60_000);
  expect((await trackingOf(shop, order)).body).toMatchObject({
    etaSource: 'promise',
    eta: order.promisedAt,
    position: { lat: 40 },
  });
  await must(rider.report(order, 'delivered'));
  expect((await trackingOf(shop, order)).body).toMatchObject({
    status: 'DELIVERED',
    position: null,
    destination: null,
    eta: null,
  });
  clock.advance(2 * 3_600_000);
  expect((await trackingOf(shop, order)).status).toBe(404);
});

test('an earlier stop is mentioned, but its place is not given away', async ({ shop, clock }) => {
  const rider = await shop.rider();
  const out = async (lat) =>
    shop.advance(await shop.order('READY', { address: { lat, lng: -3 } }), 'PICKED_UP', {
      riderId: rider.id,
    });
  const [earlier, later] = [await out(40.01), await out(40.03)];
  await report(rider, 40.0101, clock.now() / 1000);
  expect((await trackingOf(shop, earlier)).body.position).not.toBeNull();
  expect((await trackingOf(shop, later)).body).toMatchObject({
    hasEarlierStop: true,
    position: null,
    eta: expect.any(String),
  });
  await must(rider.report(earlier, 'delivered'));
  expect((await trackingOf(shop, later)).body).toMatchObject({
    hasEarlierStop: false,
    position: null,
  });
});

test('the sample restaurant’s riders move', async ({ fresh, clock }) => {
  const sample = (await setUpOwner(fresh.api, { sample: true })).at('/api/v1/locations/sample');
  const places = new Set();
  for (let tick = 0; tick < 3; tick++) {
    clock.advance(2000);
    await moveSampleRiders(fresh.app);
    places.add((await positionOf(sample)).lat);
  }
  expect(places.size).toBe(3);
});
