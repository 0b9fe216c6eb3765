import { expect, test } from 'vitest';
import { deadlineOf, latenessOf, minutesTo } from '@/lib/domain/lateness';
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

test.for([
  ['RECEIVED', 10, 'start', '19:30'],
  ['CONFIRMED', 10, 'start', '19:30'],
  ['PREPARING', 10, 'ready', '19:50'],
  ['READY', 10, 'leave', '19:50'],
  ['READY', 0, 'due', '20:00'],
  ['PICKED_UP', 10, 'due', '20:00'],
])('%s with %i minutes of travel counts to "%s" at %s', ([status, travelMinutes, kind, time]) => {
  expect(deadlineOf({ ...order, status, travelMinutes })).toEqual({ kind, atMs: at(time) });
});

test('an order with a partner’s courier has no deadline of ours', () => {
  expect(deadlineOf({ ...order, status: 'PICKED_UP', travelMinutes: 0 })).toBeNull();
});

test.for([
  [301, 6, 'on-time'],
  [300, 5, 'due-soon'],
  [0, 1, 'due-soon'],
  [-1, -1, 'late'],
])('%i seconds before a deadline read as %i minutes and %s', ([seconds, minutes, lateness]) => {
  const cooking = { ...order, status: 'PREPARING' };
  const nowMs = at('19:50') - seconds * 1000;
  expect(minutesTo(deadlineOf(cooking), nowMs)).toBe(minutes);
  expect(latenessOf(cooking, nowMs)).toBe(lateness);
});
