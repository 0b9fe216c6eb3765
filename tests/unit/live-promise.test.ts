import { expect, test } from 'vitest';
import { livePromiseMs } from '@/lib/domain/dispatch/live-promise';
import { at, MINUTE, order, rider, situation } from './dispatch-situations';

/** Alone it would be handed over in 27 minutes: 15 to cook, 2 to load, 8 to ride and 2 at the door. */
const delivery = { door: at(2), readyMs: 15 * MINUTE, isUrgent: false, isDelivery: true };
const riders = [rider('ann'), rider('bob')];
const waiting = (count) =>
  Array.from({ length: count }, (_, i) => order(`o${i}`, at(2 * Math.cos(i), 2 * Math.sin(i))));
const quote = (given, rest = {}) => livePromiseMs(given, { ...delivery, ...rest }) / MINUTE;

test('an idle restaurant promises the trip and a small margin, on a whole minute', () => {
  expect(quote(situation([], riders, { nowMs: 1234 }))).toBe(30);
});

test('the promise grows with the queue for riders, and shrinks with more of them', () => {
  const quotes = [0, 8, 30, 60, 200].map((count) => quote(situation(waiting(count), riders)));
  expect(quotes).toEqual([...new Set(quotes)].sort((a, b) => a - b));
  const many = [...'abcdefgh'].map((id) => rider(id));
  expect(quote(situation(waiting(30), many))).toBeLessThan(quotes[2]);
});

test('it follows the kitchen’s time and its error', () => {
  expect(quote(situation([], riders), { readyMs: 35 * MINUTE })).toBe(50);
  expect(quote(situation([], riders, { readyErrorMs: 5 * MINUTE }))).toBe(36);
});

test('an urgent order is promised ahead of a long queue', () => {
  expect(quote(situation(waiting(200), riders), { isUrgent: true })).toBeLessThan(60);
});

test('orders scheduled for tomorrow change nothing', () => {
  const tomorrow = { isScheduled: true, promisedMs: 1440 * MINUTE };
  const orders = waiting(100).map((each) => ({ ...each, ...tomorrow }));
  expect(quote(situation(orders, riders))).toBe(30);
});

test('a collection does not wait for riders, and is never promised for the past', () => {
  const busy = situation(waiting(200), riders);
  expect(quote(busy, { isDelivery: false, door: null })).toBe(16);
  expect(quote(busy, { isDelivery: false, readyMs: -5 * MINUTE })).toBe(1);
});

test('with nobody on shift, it supposes that someone will take it when it is ready', () => {
  expect(quote(situation([], []))).toBe(31);
});

test('a previous plan that names what is gone changes nothing', () => {
  const previous = [
    { riderId: 'ann', orderIds: ['gone'] },
    { riderId: 'left', orderIds: ['o1'] },
  ];
  const given = situation(waiting(8), riders);
  expect(quote({ ...given, previous })).toBe(quote(given));
});
