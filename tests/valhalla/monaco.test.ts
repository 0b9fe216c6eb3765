import { expect } from 'vitest';
import { travelMs } from '@/lib/domain/eta';
import { distanceKm } from '@/lib/domain/geo';
import { askPath } from '@/lib/server/features/routing/ask-router';
import { travelTimesFor } from '@/lib/server/features/routing/road-times';
import { fetchRoads } from '../support/mock-router';
import { realValhalla } from '../support/real-valhalla';
import { routedTest } from '../support/routed-test';

const { VALHALLA_DIR, MONACO_PBF } = process.env;
const test = routedTest(() => realValhalla(VALHALLA_DIR, MONACO_PBF));

const PORT = { lat: 43.7347, lng: 7.4206 };
const CASINO = { lat: 43.7396, lng: 7.4277 };
const AT_SEA = { lat: 43.71, lng: 7.45 };
const OFF_THE_MAP = { lat: 44.3, lng: 7.4 };
/** Along the length of the town. */
const DOORS = Array.from({ length: 58 }, (_, index) => ({
  lat: 43.73 + index * 0.0003 + (index % 3) * 0.0004,
  lng: 7.413 + index * 0.00035,
}));
const straight = (from, to) => travelMs(from, to, 240);

async function learned(app, points) {
  const ask = () => travelTimesFor(app, { id: 'monaco', paceSecondsPerKm: 240 }, points);
  ask();
  await fetchRoads(app);
  return ask();
}

async function routeMs({ actor }, from, to, costing = 'auto') {
  const locations = [from, to].map(({ lat, lng }) => ({ lat, lon: lng }));
  return (await actor.route({ locations, costing })).trip.summary.time * 1000;
}

test('a full list gets the times of the engine’s own routes, each way', async ({ app, router }) => {
  const points = [PORT, CASINO, ...DOORS];
  const times = await learned(app, points);
  for (const [from, to] of [
    [PORT, CASINO],
    [CASINO, PORT],
  ])
    expect(Math.abs(times(from, to) - (await routeMs(router, from, to)))).toBeLessThan(2000);
  const pairs = points.flatMap((from) =>
    points.filter((to) => to !== from).map((to) => [from, to]),
  );
  const byRoad = pairs.filter(([from, to]) => times(from, to) !== straight(from, to));
  console.log(
    `${byRoad.length} of ${pairs.length} pairs by road, in ${router.requests.length} requests`,
  );
  expect(byRoad.length / pairs.length).toBeGreaterThan(0.9);
  expect(router.log.warn).not.toHaveBeenCalled();
});

test.for(['motor_scooter', 'bicycle'])(
  'a %s has its own times',
  async (vehicle, { app, router }) => {
    app.settings.ROUTING_VEHICLE = vehicle;
    const ms = (await learned(app, [PORT, CASINO]))(PORT, CASINO);
    expect(Math.abs(ms - (await routeMs(router, PORT, CASINO, vehicle)))).toBeLessThan(2000);
  },
);

test('pins at sea and off the map go straight, and spoil no other', async ({ app, router }) => {
  const times = await learned(app, [PORT, AT_SEA, OFF_THE_MAP, CASINO]);
  for (const pin of [AT_SEA, OFF_THE_MAP]) expect(times(PORT, pin)).toBe(straight(PORT, pin));
  expect(times(PORT, CASINO)).not.toBe(straight(PORT, CASINO));
  expect(router.log.warn).not.toHaveBeenCalled();
});

test('a restaurant in Madrid gets straight lines and one warning', async ({ app, router }) => {
  const [home, door] = [40.42, 40.43].map((lat) => ({ lat, lng: -3.7 }));
  expect((await learned(app, [home, door]))(home, door)).toBe(straight(home, door));
  expect(router.log.warn).toHaveBeenCalledExactlyOnceWith(
    { locationId: 'monaco' },
    expect.stringContaining('Does its map cover'),
  );
});

test('a path follows the streets, and there is none to the sea', async ({ app, router }) => {
  const path = await askPath(app, PORT, CASINO);
  const km = path.slice(1).reduce((sum, point, index) => sum + distanceKm(path[index], point), 0);
  expect(km / distanceKm(PORT, CASINO)).toBeGreaterThan(1.1);
  expect(km / distanceKm(PORT, CASINO)).toBeLessThan(2);
  for (const pin of [AT_SEA, OFF_THE_MAP]) expect(await askPath(app, PORT, pin)).toBe('no route');
  expect(router.log.warn).not.toHaveBeenCalled();
});
