import { describe, expect } from 'vitest';
import { followPaths } from '@/lib/domain/road-paths';
import { MINUTE_MS } from '@/lib/domain/time';
import { must } from '../support/api-client';
import { cornerOf, fetchRoads } from '../support/mock-router';
import { testWithMock } from '../support/routed-test';
import { test as plainTest } from '../support/server-test';

const HOME = { lat: 40.42, lng: -3.7 };
const [A, B] = [
  { lat: 40.43, lng: -3.69 },
  { lat: 40.44, lng: -3.71 },
];
const wayOf = (from, to) => [from, from, cornerOf(from, to), to, to];
const pathsAt = (shop) => must(shop.get('/dispatch/paths'));

async function runTo(shop, ...doors) {
  await must(shop.patch('', HOME));
  const rider = await shop.rider();
  const orders = [];
  for (const door of doors)
    orders.push(
      await shop.assign(await shop.order('READY', { address: { text: 'x', ...door } }), rider),
    );
  return { rider, orders };
}

async function fetched(app, shop) {
  await pathsAt(shop);
  await fetchRoads(app);
  return pathsAt(shop);
}

plainTest('without a router there are no paths, and none to wait for', async ({ app, shop }) => {
  await runTo(shop, A);
  expect(await fetched(app, shop)).toEqual({ paths: [], isPending: false });
});

plainTest('what is left of a path starts at the rider, who must be on it', () => {
  const paths = [[HOME, cornerOf(HOME, A), A]];
  const follow = (from, to = A) => followPaths(paths, { from, to })?.points;
  const [early, late] = [
    { lat: 40.425, lng: -3.7003 },
    { lat: 40.43, lng: -3.695 },
  ];
  expect(follow(early)).toEqual([early, cornerOf(HOME, A), A]);
  expect(follow(late)).toEqual([late, A]);
  expect(follow({ lat: 40.425, lng: -3.695 })).toBeUndefined();
  expect(follow(early, B)).toBeUndefined();
});

describe.each(['osrm', 'valhalla'])('with %s', (kind) => {
  const test = testWithMock(kind);

  test('each leg is fetched once, outside the request', async ({ app, shop, router }) => {
    await runTo(shop, A, { lat: null, lng: null }, B, B);
    expect(await pathsAt(shop)).toEqual({ paths: [], isPending: true });
    expect(router.requests).toEqual([]);
    await fetchRoads(app);
    expect(await fetched(app, shop)).toEqual({
      paths: [wayOf(HOME, A), wayOf(A, B)],
      isPending: false,
    });
    expect(router.requests).toHaveLength(2);
  });

  test('a rider on the path costs nothing, and off it little', async ({
    app,
    shop,
    router,
    clock,
  }) => {
    const { rider, orders } = await runTo(shop, A);
    await fetched(app, shop);
    await shop.advance(orders[0], 'PICKED_UP');
    async function rideThrough(positionAt) {
      for (let step = 1; step < 10; step++) {
        clock.advance(1000);
        const { lat, lng } = positionAt(step);
        await must(shop.get(`${rider.trackerUrl}?lat=${lat}&lon=${lng}&timestamp=${clock.now()}`));
        await fetched(app, shop);
      }
      return router.requests.length;
    }
    expect(await rideThrough((step) => ({ ...HOME, lat: 40.42 + step / 1000 }))).toBe(1);
    expect(await rideThrough((step) => ({ lat: 40.41, lng: -3.68 + step / 500 }))).toBe(3);
  });

  test('a finished stop is not given out, and is soon forgotten', async ({
    app,
    shop,
    router,
    clock,
  }) => {
    const { orders } = await runTo(shop, A);
    await fetched(app, shop);
    await shop.advance(orders[0], 'DELIVERED');
    expect((await pathsAt(shop)).paths).toEqual([]);
    clock.advance(10 * MINUTE_MS);
    await fetchRoads(app);
    expect(app.roads.at(shop.location.id).paths).toEqual([]);
    expect(router.requests).toHaveLength(1);
  });

  test.for([
    ['finds no road', { refuses: () => true }],
    ['has another map', { snap: ({ lat, lng }) => ({ lat: lat + 3, lng }) }],
    ['fails', { instead: () => ({ status: 503 }) }],
    [
      'sends no polyline',
      {
        instead: () => ({
          body: { routes: [{ geometry: '~~~' }], trip: { legs: [{ shape: '' }] } },
        }),
      },
    ],
  ])(
    'a router that %s gives no path, and is not pestered',
    async ([, fault], { app, shop, router, clock }) => {
      Object.assign(router, fault);
      await runTo(shop, A);
      await fetched(app, shop);
      clock.advance(1000);
      expect(await fetched(app, shop)).toEqual({ paths: [], isPending: false });
      expect(router.requests).toHaveLength(1);
    },
  );
});
