import { expect, test } from 'vitest';
import { gestureObstacle, nextStatus } from '@/lib/domain/moves';
import { canTransition, canTransitionFromUi, ORDER_STATUSES } from '@/lib/domain/order-status';

// Rows are "from" and columns "to", in the order of ORDER_STATUSES.
// G: a gesture may do it. M: only a menu action may. A dot: nobody may.
const EXPECTED = {
  RECEIVED: '.G....M',
  CONFIRMED: '..G...M',
  PREPARING: '...G..M',
  READY: '....GGM',
  PICKED_UP: '.....GM',
  DELIVERED: '.......',
  CANCELLED: '.......',
};

const pairs = ORDER_STATUSES.flatMap((from) =>
  ORDER_STATUSES.map((to, column) => [from, to, EXPECTED[from][column]]),
);

test.each(pairs)('%s to %s follows both rules (%s)', (from, to, mark) => {
  expect(canTransition(from, to)).toBe(mark !== '.');
  expect(canTransitionFromUi(from, to)).toBe(mark === 'G');
});

test('a delivery goes out with someone, and the other types are handed over', () => {
  const ready = (type) => ({ status: 'READY', type });
  expect(nextStatus(ready('DELIVERY'), 'operator')).toBe('PICKED_UP');
  expect(nextStatus(ready('COLLECTION'), 'operator')).toBe('DELIVERED');
  expect(gestureObstacle(ready('DELIVERY'), 'DELIVERED', 'operator')).toBe('needs_pick_up');
  expect(gestureObstacle(ready('DINE_IN'), 'PICKED_UP', 'operator')).toBe('not_a_delivery');
});

test('the kitchen can start and finish cooking, and nothing else', () => {
  const steps = ORDER_STATUSES.map((status) => nextStatus({ status, type: 'DELIVERY' }, 'kitchen'));
  expect(steps).toEqual([null, 'PREPARING', 'READY', null, null, null, null]);
});
