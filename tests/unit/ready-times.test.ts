import { expect, test } from 'vitest';
import { readyErrorMs } from '@/lib/domain/dispatch/kitchen-habits';
import { expectedReadyTimes } from '@/lib/domain/dispatch/ready-times';
import { MINUTE } from './dispatch-situations';

/** Now is minute 0, and the menu says ten minutes. */
const ticket = (id, queued = 0, started = null, isUrgent = false) => ({
  id,
  queuedMs: queued * MINUTE,
  startedMs: started === null ? null : started * MINUTE,
  prepMinutes: 10,
  isUrgent,
});
const cooked = (count, wait, cook) =>
  Array(count).fill({ prepMinutes: 10, waitMs: wait * MINUTE, cookMs: cook * MINUTE });
const kitchen = (queue, rest) => ({
  nowMs: 0,
  capacity: 2,
  waitMinutes: 3,
  queue,
  history: [],
  ...rest,
});
const readyIn = (queue, rest = {}) =>
  Object.fromEntries(
    [...expectedReadyTimes(kitchen(queue, rest))].map(([id, ms]) => [id, ms / MINUTE]),
  );

test('with no history, the owner’s wait and the menu’s time are believed', () => {
  expect(readyIn([ticket('a'), ticket('b', -5, -4)])).toEqual({ a: 13, b: 6 });
});

test('history outvotes the owner and the menu, but one odd order does not', () => {
  expect(readyIn([ticket('a')], { history: cooked(30, 1, 15) })).toEqual({ a: 16 });
  expect(readyIn([ticket('a')], { history: cooked(1, 20, 2) })).toEqual({ a: 13 });
});

test('orders wait for room on the stove, the urgent ones least', () => {
  const queue = [
    ticket('a', -9, -4),
    ticket('b', -8),
    ticket('c', -7),
    ticket('d', -3, null, true),
  ];
  expect(readyIn(queue)).toEqual({ a: 6, d: 10, b: 16, c: 20 });
  expect(readyIn(queue.toReversed())).toEqual(readyIn(queue));
});

test('a scheduled order is cooked at its time, and is in nobody’s way before', () => {
  const queue = [ticket('a', 120, null, true), ticket('b')];
  expect(readyIn(queue, { capacity: 1 })).toEqual({ a: 133, b: 13 });
});

test('overdue food is still to come, and the later it is the longer it is given', () => {
  expect(readyIn([ticket('a', -20, -20), ticket('b', -40, -40)])).toEqual({ a: 5, b: 10 });
});

test('some tickets tapped through or forgotten do not bend the estimate', () => {
  const history = [...cooked(20, 1, 15), ...cooked(15, 16, 0.02), ...cooked(25, 1, 300)];
  expect(readyIn([ticket('a')], { history })).toEqual({ a: 16 });
});

test('where cooks always tap Start and Ready together, cooking is timed from the ticket', () => {
  const history = cooked(30, 14, 0.02);
  expect(readyIn([ticket('a', -6)], { history }).a).toBeCloseTo(8, 1);
});

test('tickets forgotten on the screen take no room on the stove', () => {
  const queue = [ticket('a', -200, -200), ticket('b', -600), ticket('c')];
  expect(readyIn(queue, { capacity: 1 }).c).toBe(13);
});

test('an erratic kitchen has a larger error than a steady one', () => {
  const errorOf = (history) => readyErrorMs(kitchen([], { history })) / MINUTE;
  expect(errorOf(cooked(50, 1, 10))).toBe(0);
  expect(errorOf([...cooked(40, 1, 10), ...cooked(10, 1, 18)])).toBe(8);
});
