import { describe, expect } from 'vitest';
import { travelMs } from '@/lib/domain/eta';
import { HOUR_MS, MINUTE_MS } from '@/lib/domain/time';
import { TIMED_JOBS } from '@/lib/server/app';
import { askForRoads } from '@/lib/server/features/routing/ask-for-roads';
import { MAX_PLACES, MAX_WANTED } from '@/lib/server/features/routing/places';
import { travelTimesFor } from '@/lib/server/features/routing/road-times';
import { readSettings } from '@/lib/server/platform/settings';
import { fetchRoads, roadSeconds } from '../support/mock-router';
import { testWithMock } from '../support/routed-test';
import { test as plainTest } from '../support/server-test';

const LOCATION = { id: 'here', paceSecondsPerKm: 240 };
/** In hundreds of metres or so from the restaurant. */
const at = (north, east) => ({
  lat: Number((40.42 + north / 1000).toFixed(6)),
  lng: Number((-3.7 + east / 1000).toFixed(6)),
});
const [HOME, A, B, C] = [at(0, 0), at(10, 0), at(-10, 20), at(20, -15)];
const doors = (count) =>
  Array.from({ length: count }, (_, index) => at(5 + (index % 20) * 4, Math.floor(index / 20) * 5));
const road = (from, to) => roadSeconds(from, to) * 1000;
const straight = (from, to) => travelMs(from, to, 240);
const timesFor = (app, ...points) => travelTimesFor(app, LOCATION, points);
const placesIn = (app) => app.roads.at(LOCATION.id).places.all;

async function learned(app, ...points) {
  timesFor(app, ...points);
  await fetchRoads(app);
  return timesFor(app, ...points);
}

plainTest('without a router, times are straight lines and nothing is kept', async ({ app }) => {
  const times = await learned(app, HOME, A);
  expect([times(HOME, A), times(null, A)]).toEqual([straight(HOME, A), straight(null, A)]);
  expect(app.roads.locations.size).toBe(0);
});

plainTest('the settings are checked, and the job runs at least once a second', () => {
  expect(() => readSettings({ ROUTING_URL: 'valhalla' })).toThrow('Set ROUTING_URL to the address');
  expect(() => readSettings({ ROUTING_KIND: 'other' })).toThrow('osrm or valhalla');
  expect(new Map(TIMED_JOBS).get(askForRoads)).toBeLessThanOrEqual(1000);
});

describe.each(['osrm', 'valhalla'])('with %s', (kind) => {
  const test = testWithMock(kind);

  test('times are straight until the job has asked, and then by road', async ({ app, router }) => {
    expect(timesFor(app, HOME, A, B)(HOME, A)).toBe(straight(HOME, A));
    expect(router.requests).toEqual([]);
    await fetchRoads(app);
    const times = timesFor(app, HOME, A, B);
    for (const from of [HOME, A, B])
      for (const to of [HOME, A, B]) expect(times({ ...from }, to)).toBe(road(from, to));
    expect([times(HOME, C), times(A, null)]).toEqual([straight(HOME, C), straight(A, null)]);
    expect(router.requests).toHaveLength(1);
  });

  test('only what is missing is asked for', async ({ app, router }) => {
    await learned(app, HOME, A, B);
    await learned(app, HOME, B, A);
    expect(router.requests).toHaveLength(1);
    const next = at(10.5, 0);
    const times = await learned(app, HOME, next, A, B);
    expect([times(next, B), times(A, next)]).toEqual([road(next, B), road(A, next)]);
    expect([router.requests.length, router.pairsAsked]).toEqual([3, 16]);
  });

  test('a short list does not push out a long one that waits', async ({ app, router }) => {
    timesFor(app, HOME, A, B);
    await learned(app, HOME, C);
    await fetchRoads(app);
    const times = timesFor(app, HOME);
    expect([times(A, B), times(HOME, C)]).toEqual([road(A, B), road(HOME, C)]);
    expect(router.pairsAsked).toBe(12);
  });

  test('parts of a list that waits do not push it out', async ({ app, router }) => {
    const all = doors(8);
    timesFor(app, HOME, ...all);
    for (const door of all) timesFor(app, HOME, door);
    await fetchRoads(app);
    expect(timesFor(app, HOME)(all[0], all[7])).toBe(road(all[0], all[7]));
    expect(router.requests).toHaveLength(1);
  });

  test('of hundreds of points, the first are asked for, each pair once', async ({
    app,
    router,
  }) => {
    const points = [HOME, ...doors(300)];
    const times = await learned(app, ...points);
    const [last, beyond] = [points[MAX_WANTED - 1], points.at(-1)];
    expect([times(last, HOME), times(beyond, HOME)]).toEqual([
      road(last, HOME),
      straight(beyond, HOME),
    ]);
    expect(router.pairsAsked).toBe(MAX_WANTED ** 2);
  });

  test('a moving rider costs few requests, and keeps road times', async ({
    app,
    router,
    clock,
  }) => {
    await learned(app, HOME, A, at(-60, 0));
    for (let second = 1; second <= 600; second++) {
      clock.advance(1000);
      const rider = at(-60 + second * 0.06, 0);
      expect(timesFor(app, HOME, A, rider)(rider, HOME) / road(rider, HOME)).toBeCloseTo(1, 1);
      await fetchRoads(app);
    }
    // Four kilometres, at two requests for every 250 m.
    expect(router.requests.length).toBeLessThanOrEqual(33);
  });

  test('positions that leap about cannot fill the memory', async ({ app, router }) => {
    for (const rider of doors(300)) timesFor(app, HOME, A, rider);
    expect(placesIn(app)).toHaveLength(MAX_PLACES);
    for (let tick = 0; tick < 10; tick++) await fetchRoads(app);
    expect(router.requests.length).toBeLessThanOrEqual(8);
  });

  test('a door beside one just delivered soon gets its own times', async ({
    app,
    router,
    clock,
  }) => {
    const across = at(11, 0);
    router.seconds = (from, to) => roadSeconds(from, to) + (to.lat === across.lat ? 300 : 0);
    await learned(app, HOME, A);
    await learned(app, HOME, across);
    clock.advance(20_000);
    await learned(app, HOME, across);
    clock.advance(20_000);
    expect((await learned(app, HOME, across))(HOME, across)).toBe(road(HOME, across) + 300_000);
  });

  test('a door is forgotten in ten minutes, even with a rider by it', async ({
    app,
    router,
    clock,
  }) => {
    await learned(app, HOME, A, B);
    for (let step = 1; step <= 60; step++) {
      clock.advance(10_000);
      await learned(app, HOME, at(10 + step / 100, 0));
    }
    const kept = placesIn(app).flatMap(({ point, legs }) => [
      point,
      ...[...legs.keys()].map((to) => to.point),
    ]);
    expect(kept).not.toContainEqual(A);
    expect(kept).not.toContainEqual(B);
    expect(router.requests.length).toBeLessThanOrEqual(3);
  });

  test('times are renewed after an hour, and expire after two', async ({ app, router, clock }) => {
    await learned(app, HOME, A);
    router.seconds = () => 500;
    clock.advance(HOUR_MS);
    expect(timesFor(app, HOME, A)(HOME, A)).toBe(road(HOME, A));
    expect((await learned(app, HOME, A))(HOME, A)).toBe(500_000);
    router.close();
    clock.advance(2 * HOUR_MS);
    expect((await learned(app, HOME, A))(HOME, A)).toBe(straight(HOME, A));
  });

  test('a slow router holds up neither the job nor an answer', async ({ app, router }) => {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    router.instead = () => held;
    const inFlight = new Map();
    for (let tick = 0; tick < 3; tick++) {
      expect(timesFor(app, HOME, A)(HOME, A)).toBe(straight(HOME, A));
      await askForRoads(app, inFlight, new AbortController().signal);
      await expect.poll(() => router.requests.length).toBe(1);
    }
    release();
    await Promise.all(inFlight.values());
    expect(timesFor(app, HOME, A)(HOME, A)).toBe(road(HOME, A));
  });

  test.for([
    ['an error', { status: 500 }],
    ['a web page', { body: Buffer.from('<h1>Welcome</h1>') }],
    ['a redirect', { status: 302, headers: { Location: '/elsewhere' } }],
    ['too few rows', { body: { durations: [[0, 9]], sources_to_targets: [[{ time: 0 }]] } }],
    ['words', { body: { durations: [['a']], sources_to_targets: [[{ time: 'a' }]] } }],
  ])('after %s it backs off, logs once and recovers', async ([, reply], { app, router, clock }) => {
    router.instead = () => reply;
    for (let second = 0; second < 75; second++) {
      expect((await learned(app, HOME, A))(HOME, A)).toBe(straight(HOME, A));
      clock.advance(1000);
    }
    // At 0, 5, 15 and 35 seconds.
    expect(router.requests).toHaveLength(4);
    expect(router.log.warn).toHaveBeenCalledOnce();
    router.instead = () => undefined;
    expect((await learned(app, HOME, A))(HOME, A)).toBe(road(HOME, A));
    expect(router.log.info).toHaveBeenCalledOnce();
  });

  test('a dead router is logged once for all locations, with no pin', async ({ app, router }) => {
    router.close();
    for (const id of ['one', 'two']) travelTimesFor(app, { ...LOCATION, id }, [HOME, A]);
    await fetchRoads(app);
    expect(router.log.warn).toHaveBeenCalledOnce();
    expect(JSON.stringify(router.log.warn.mock.calls)).not.toContain('40.4');
  });

  test.for([
    ['nulls', { seconds: () => null }],
    ['negative times', { seconds: () => -60 }],
    ['zeros', { seconds: () => 0 }],
    ['milliseconds', { seconds: road }],
    ['roads in another country', { snap: ({ lat, lng }) => ({ lat: lat + 3, lng }) }],
    ['no roads at all', { refuses: () => true }],
  ])('a router with %s is not believed', async ([, fault], { app, router, clock }) => {
    const sound = { ...router };
    Object.assign(router, fault);
    const points = [HOME, A];
    for (const door of doors(30)) {
      points.push(door);
      expect((await learned(app, ...points))(HOME, A)).toBe(straight(HOME, A));
      clock.advance(1000);
    }
    expect(router.requests.length).toBeLessThanOrEqual(6);
    expect(router.log.warn).toHaveBeenCalledOnce();
    Object.assign(router, sound);
    clock.advance(10 * MINUTE_MS);
    expect((await learned(app, ...points))(HOME, A)).toBe(road(HOME, A));
  });

  test('one door that spoils a request is found and left out', async ({ app, router }) => {
    const points = [HOME, ...doors(15)];
    const [bad, good] = [points[6], points[7]];
    router.refuses = ({ lat }) => lat === bad.lat;
    const times = await learned(app, ...points);
    expect([times(HOME, bad), times(HOME, good)]).toEqual([straight(HOME, bad), road(HOME, good)]);
    const asked = router.requests.length;
    expect(asked).toBeLessThanOrEqual(12);
    await learned(app, ...points);
    expect(router.requests).toHaveLength(asked);
    expect(router.log.warn).not.toHaveBeenCalled();
  });

  test('a door far from any road, or from the town, is alone in going straight', async ({
    app,
    router,
  }) => {
    const abroad = { lat: 48.85, lng: 2.35 };
    router.snap = (point) => (point.lat === B.lat ? C : point);
    const times = await learned(app, HOME, A, B, abroad);
    expect([A, B, abroad].map((door) => times(HOME, door))).toEqual([
      road(HOME, A),
      straight(HOME, B),
      straight(HOME, abroad),
    ]);
    expect(router.pairsAsked).toBe(9);
  });

  test('a path and a key in the address are kept', async ({ app, router }) => {
    app.settings.ROUTING_URL = `${router.origin}/roads/?api_key=k`;
    expect((await learned(app, HOME, A))(HOME, A)).toBe(road(HOME, A));
    const [{ url }] = router.requests;
    expect(url.pathname).toMatch(/^\/roads\/\w/);
    expect(url.searchParams.get('api_key')).toBe('k');
  });
});
