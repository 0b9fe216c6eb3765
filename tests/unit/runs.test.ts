import fc from 'fast-check';
import { expect, test } from 'vitest';
import { liveEtaMs, travelMs } from '@/lib/domain/eta';
import { distanceKm } from '@/lib/domain/geo';
import { learnPace } from '@/lib/domain/pace';
import { bestOrder } from '@/lib/domain/runs';

const MINUTE = 60_000;
const north = (km) => ({ lat: 40 + km / 111.195, lng: -3 });
const roads = { restaurant: north(0), paceSecondsPerKm: 240, nowMs: 0 };
const stop = (id, km, dueInMinutes = 120, status = 'READY') => ({
  id,
  status,
  address: north(km),
  promisedAt: new Date(dueInMinutes * MINUTE).toISOString(),
});
const idsOf = (stops) => stops.map(({ id }) => id).join('');

test('Madrid is about 505 km from Barcelona', () => {
  expect(distanceKm({ lat: 40.4168, lng: -3.7038 }, { lat: 41.3874, lng: 2.1686 })).toBeCloseTo(
    505,
    -1,
  );
});

test('an ETA counts earlier stops, and is withdrawn after five minutes without a position', () => {
  const ride = {
    position: { ...north(0), at: new Date(0).toISOString() },
    stops: [stop('a', 1), stop('b', 3)],
    legMs: (from, to) => travelMs(from, to, 240),
  };
  expect(liveEtaMs(ride, 'a', 0) / MINUTE).toBeCloseTo(4);
  expect(liveEtaMs(ride, 'b', 0) / MINUTE).toBeCloseTo(4 + 2 + 8);
  expect(liveEtaMs(ride, 'a', 5 * MINUTE)).not.toBeNull();
  expect(liveEtaMs(ride, 'a', 5 * MINUTE + 1)).toBeNull();
});

test('the best order is the short way, unless that makes someone late', () => {
  expect(idsOf(bestOrder([stop('c', 3), stop('a', 1), stop('b', 2)], null, roads))).toBe('abc');
  expect(idsOf(bestOrder([stop('a', 1), stop('b', -3, 12)], null, roads))).toBe('ba');
});

test('the best order keeps every stop, however long the run', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 14 }), (places) => {
      const run = places.map((km, index) => stop(String(index), km));
      expect(new Set(bestOrder(run, null, roads))).toEqual(new Set(run));
    }),
    { seed: 5, numRuns: 30 },
  );
});

test('the pace is learned leg by leg, and forgotten taps do not spoil it', () => {
  const delivery = (riderId, km, minutes) => ({
    riderId,
    door: north(km),
    pickedUpMs: 0,
    deliveredMs: minutes * MINUTE,
  });
  const twoStops = (riderId) => [delivery(riderId, 2, 2 * 5 + 2), delivery(riderId, 3, 12 + 5 + 2)];
  expect(learnPace(north(0), [...twoStops('a'), ...twoStops('b')])).toBeNull();
  expect(learnPace(north(0), [...['a', 'b', 'c'].flatMap(twoStops), delivery('d', 1, 300)])).toBe(
    300,
  );
});
