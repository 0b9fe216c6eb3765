import { expect, test } from 'vitest';
import { latenessOf } from '@/lib/domain/lateness';
import { loadAt } from '@/lib/domain/schedule';

const at = (time) => Date.parse(`2026-03-01T${time}:00Z`);
const order = { promisedAt: '2026-03-01T20:00:00Z', travelMinutes: 10, prepMinutes: 20 };

test.each([
  ['CONFIRMED', '19:24', 'on-time'],
  ['CONFIRMED', '19:26', 'due-soon'],
  ['CONFIRMED', '19:31', 'late'],
  ['PREPARING', '19:31', 'on-time'],
  ['READY', '19:51', 'late'],
  ['PICKED_UP', '19:51', 'on-time'],
  ['PICKED_UP', '20:01', 'late'],
  ['DELIVERED', '23:00', 'on-time'],
])('an order that must start at 19:30 and is %s at %s is %s', (status, time, lateness) => {
  expect(latenessOf({ ...order, status }, at(time))).toBe(lateness);
});

test('the load counts the part of a quarter hour that each order cooks in', () => {
  expect(
    ['19:15', '19:30', '19:45'].map((time) => loadAt([order, order, order], at(time))),
  ).toEqual([0, 3, 1]);
});
