import { describe, expect, test } from 'vitest';
import { planRuns } from '@/lib/domain/dispatch/plan-runs';
import { MAX_EARLY_MS, MAX_HOLD_MS } from '@/lib/domain/dispatch/stops';
import { at, MINUTE, order, rider, situation } from './dispatch-situations';

const plan = (orders, riders, rest = {}) => planRuns(situation(orders, riders, rest));
/** As "ann:ab!", where the mark means that the run is due. */
const runs = (orders, riders, rest = {}) =>
  plan(orders, riders, rest).runs.map(
    ({ riderId, orderIds, isDue }) => `${riderId}:${orderIds.join('')}${isDue ? '!' : ''}`,
  );
const minutes = (ms) => Math.round(ms / MINUTE);
const [ann, bob] = [rider('ann'), rider('bob')];
const returning = (id, km) => rider(id, { lastSeen: { point: at(km), atMs: 0 } });
const CAP = MAX_HOLD_MS / MINUTE;

describe('runs', () => {
  test('ready food and an idle rider are due at once, with loading and handover counted', () => {
    const { runs, arrivalsMs } = plan([order('a', at(2))], [ann]);
    expect(runs).toEqual([{ riderId: 'ann', orderIds: ['a'], leaveMs: 2 * MINUTE, isDue: true }]);
    expect(minutes(arrivalsMs.get('a'))).toBe(12);
  });

  test('orders going the same way share a run, nearest door first', () => {
    const orders = [order('a', at(2.3)), order('b', at(-2)), order('c', at(2))];
    expect(
      runs(orders, [ann, bob])
        .map((run) => run.slice(4))
        .sort(),
    ).toEqual(['b!', 'ca!']);
  });

  test('an urgent order goes ahead of a nearer and older one', () => {
    const orders = (isUrgent) => [order('a', at(1), -5), order('b', at(-2), 0, { isUrgent })];
    expect(runs(orders(false), [ann], { maxStops: 1 })).toEqual(['ann:a!', 'ann:b']);
    expect(runs(orders(true), [ann], { maxStops: 1 })).toEqual(['ann:b!', 'ann:a']);
  });

  test('an urgent order goes ahead of a full run the other way', () => {
    const near = [1, 1.2, 1.4].map((km, n) => order('abc'[n], at(km)));
    expect(runs([...near, order('u', at(-3), 0, { isUrgent: true })], [ann])[0]).toMatch(/^ann:u/);
  });

  test('a promise is not broken badly for a string of nearer orders with time to spare', () => {
    const near = [1, 1.2, 1.4].flatMap((km) => [
      order(`n${km}`, at(km)),
      order(`e${km}`, at(0, km)),
    ]);
    const { arrivalsMs } = plan(
      [order('a', at(-3), 0, { promisedMs: 20 * MINUTE }), ...near],
      [ann],
    );
    expect(minutes(arrivalsMs.get('a'))).toBeLessThan(40);
  });

  test('a rider who is far away is not waited for', () => {
    const orders = [order('a', at(1)), order('b', at(-2))];
    expect(runs(orders, [ann, returning('bob', 30)]).join()).not.toContain('bob');
  });

  test('of two like orders, the one that would be late goes first', () => {
    const orders = [order('a', at(2)), order('b', at(-2), 0, { promisedMs: 15 * MINUTE })];
    expect(runs(orders, [ann], { maxStops: 1 })).toEqual(['ann:b!', 'ann:a']);
  });

  test('a scheduled order that is ready early waits for its time, and holds nobody up', () => {
    const orders = [order('a', at(2), -30, { isScheduled: true }), order('b', at(2))];
    expect(runs(orders, [ann])).toEqual(['ann:b!', 'ann:a']);
    expect(minutes(plan(orders, [ann]).arrivalsMs.get('a'))).toBe(90 - MAX_EARLY_MS / MINUTE);
  });

  test('between equally placed riders, the one who has delivered least goes', () => {
    const riders = [rider('ann', { delivered: 4 }), rider('bob', { delivered: 3 })];
    expect(runs([order('a', at(2))], riders)).toEqual(['bob:a!']);
  });

  test('fairness does not keep a customer waiting', () => {
    const riders = [rider('ann', { delivered: 30 }), returning('bob', 0.5)];
    expect(runs([order('a', at(2))], riders)).toEqual(['ann:a!']);
  });
});

describe('holding a rider', () => {
  test('a rider waits for a neighbour that is nearly ready, but not for one far off', () => {
    expect(runs([order('a', at(3)), order('b', at(3.1), 2)], [ann])).toEqual(['ann:ab']);
    expect(runs([order('a', at(3)), order('b', at(3.1), 20)], [ann])).toEqual(['ann:a!', 'ann:b']);
  });

  test('food that is always a minute away is given up at the cap', () => {
    const after = (waited) => [order('a', at(3), -waited), order('b', at(3.1), 1)];
    const previous = [{ riderId: 'ann', orderIds: ['a', 'b'] }];
    expect(runs(after(CAP - 2), [ann], { previous })).toEqual(['ann:ab']);
    expect(runs(after(CAP), [ann], { previous })).toEqual(['ann:a!', 'ann:b']);
  });

  test('long overdue food is not waited for', () => {
    const orders = [order('a', at(3)), order('b', at(3.1), -25, { isReady: false })];
    expect(runs(orders, [ann])).toEqual(['ann:a!', 'ann:b']);
  });

  test('old food does not wait for a returning rider while another stands idle', () => {
    const orders = [order('a', at(5), -CAP - 1), order('b', at(5.1), 1)];
    expect(runs(orders, [ann, returning('bob', 0.3)])).toEqual(['ann:a!', 'bob:b']);
  });
});

describe('choices already made', () => {
  const given = [order('a', at(3)), order('b', at(1))];

  test('given stops keep their rider and order, and may gain a companion', () => {
    expect(runs([order('c', at(3.1))], [rider('ann', { given })])[0]).toMatch(/^ann:(acb|cab)!$/);
  });

  test('given food waits for a companion no longer than other food does', () => {
    const after = (waited) => [rider('ann', { given: [order('a', at(3), -waited)] })];
    expect(runs([order('b', at(3.1), 1)], after(0))).toEqual(['ann:ab']);
    expect(runs([order('b', at(3.1), 1)], after(CAP))).toEqual(['ann:a!', 'ann:b']);
  });

  test('a rider whose given stop is far from ready takes a run first, if that does not delay it', () => {
    const riders = (readyIn) => [rider('ann', { given: [order('a', at(3), readyIn)] })];
    expect(runs([order('b', at(-1))], riders(40))).toEqual(['ann:b!', 'ann:a']);
    expect(runs([order('b', at(-6))], riders(40))).toEqual(['ann:a', 'ann:b']);
  });

  test('given food that is ready does not wait for a stop that is wanted hours later', () => {
    const later = order('a', at(1), -5, { isScheduled: true, promisedMs: 180 * MINUTE });
    expect(runs([], [rider('ann', { given: [later, order('b', at(2))] })])).toEqual([
      'ann:b!',
      'ann:a',
    ]);
  });

  test('nothing is added to given stops that exceed the limit', () => {
    const riders = [rider('ann', { given })];
    expect(runs([order('c', at(3))], riders, { maxStops: 1 })).toEqual(['ann:ab!', 'ann:c']);
  });

  test('the previous plan stands against a slightly better one, but not a clearly better one', () => {
    const previous = [{ riderId: 'bob', orderIds: ['gone', 'a'] }];
    const withBobAt = (km) => [returning('ann', 1), returning('bob', km)];
    expect(runs([order('a', at(2))], withBobAt(1.03))).toEqual(['ann:a']);
    expect(runs([order('a', at(2))], withBobAt(1.03), { previous })).toEqual(['bob:a']);
    expect(runs([order('a', at(2))], withBobAt(1.5), { previous })).toEqual(['ann:a']);
  });
});

describe('what is not known', () => {
  test('doors without pins are not taken for neighbours', () => {
    const orders = [order('a', null), order('b', null)];
    expect(runs(orders, [ann, bob])).toEqual(['ann:a!', 'bob:b!']);
  });

  test('a pin on another continent counts as no pin', () => {
    expect(plan([order('a', at(5000))], [ann])).toEqual(plan([order('a', null)], [ann]));
  });

  test('without a pin on the restaurant, neighbours still share a run that falls due', () => {
    const orders = [order('a', at(2)), order('b', at(2.1))];
    expect(runs(orders, [returning('ann', 0)], { restaurant: null })).toEqual(['ann:ab!']);
  });

  test('a rider last seen hours ago with food is not in, and arrives no sooner than now', () => {
    const lastSeen = { point: at(0), atMs: -180 * MINUTE };
    const lost = rider('ann', { lastSeen, onRoad: [order('x', at(0.1))] });
    expect(plan([], [lost]).arrivalsMs.get('x')).toBe(0);
    expect(runs([order('a', at(2))], [lost, returning('bob', 2)])).toEqual(['bob:a']);
  });

  test('with no rider there are no runs, but there are arrival times', () => {
    const { runs, arrivalsMs } = plan([order('a', at(2), 10)], []);
    expect([runs, minutes(arrivalsMs.get('a'))]).toEqual([[], 22]);
  });

  test('of hundreds of orders the most pressing are planned, and the rest arrive after them', () => {
    const orders = Array.from({ length: 300 }, (_, i) => order(`o${i}`, at(2), (i - 300) / 100));
    const urgent = order('urgent', at(2), 0, { isUrgent: true });
    const { runs, arrivalsMs } = plan([...orders, urgent], [ann, bob]);
    expect(runs.flatMap(({ orderIds }) => orderIds)).toHaveLength(40);
    expect(runs.filter(({ isDue }) => isDue).flatMap((run) => run.orderIds)).toContain('urgent');
    // Two riders carry six orders every 24 minutes, so 300 take 20 hours.
    expect(arrivalsMs.get('o299') / MINUTE / 60).toBeCloseTo(20, -0.5);
  });
});
