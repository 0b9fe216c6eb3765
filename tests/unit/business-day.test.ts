import { expect, test } from 'vitest';
import { businessDayOf, fromWallClock, toWallClock } from '@/lib/domain/business-day';

const madrid = { timeZone: 'Europe/Madrid', dayStartsAt: '04:00' };

test.each([
  ['2026-03-01T23:55:00+01:00', '2026-03-01'],
  ['2026-03-02T00:25:00+01:00', '2026-03-01'],
  ['2026-03-02T04:00:00+01:00', '2026-03-02'],
  ['2026-03-29T03:59:00+02:00', '2026-03-28'],
  ['2026-03-29T04:00:00+02:00', '2026-03-29'],
  ['2026-10-25T03:59:00+01:00', '2026-10-24'],
  ['2026-10-25T04:00:00+01:00', '2026-10-25'],
])('%s belongs to the business day %s', (time, day) => {
  expect(businessDayOf(new Date(time), madrid)).toBe(day);
});

test('a wall-clock time means the restaurant’s wall, not the device’s', () => {
  const instant = fromWallClock('2026-07-01T19:40', 'Asia/Kolkata');
  expect(instant.toISOString()).toBe('2026-07-01T14:10:00.000Z');
  expect(toWallClock(instant, 'Asia/Kolkata')).toBe('2026-07-01T19:40');
});
