import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planRuns } from '@/lib/domain/dispatch/plan-runs';
import { LOAD_MS, MAX_EARLY_MS, MAX_HOLD_MS } from '@/lib/domain/dispatch/stops';
import { at, MINUTE, order, rider, situation } from './dispatch-situations';

const between = (min, max) => fc.integer({ min, max });
const seldom = between(0, 7).map((roll) => roll === 7);
const pin = fc.option(
  fc.tuple(between(-30, 30), between(-30, 30)).map(([north, east]) => at(north / 10, east / 10)),
);
const orders = (maxLength) =>
  fc.array(
    fc
      .tuple(pin, between(-20, 20), between(-10, 70), seldom, seldom, seldom)
      .map(([door, readyIn, promisedIn, isOverdue, isScheduled, isUrgent]) =>
        order('', door, readyIn, {
          isReady: readyIn <= 0 && !isOverdue,
          promisedMs: promisedIn * MINUTE,
          isScheduled,
          isUrgent,
        }),
      ),
    { maxLength, size: 'max' },
  );
const sometimes = (list) => fc.oneof(fc.constant([]), fc.constant([]), list);
const riders = fc.array(
  fc.record({
    lastSeen: fc.option(fc.record({ point: pin, atMs: between(-30 * MINUTE, 0) }), { freq: 2 }),
    onRoad: sometimes(orders(3)),
    given: sometimes(orders(4)),
    delivered: between(0, 9),
  }),
  { maxLength: 5 },
);
/** It may name anything, twice or not at all. */
const staleRuns = fc.array(
  fc.record({
    riderId: between(0, 5).map((n) => `r${n}`),
    orderIds: fc.array(fc.constantFrom(...'o0 o1 o2 o3 o4 o5 g0-0 g0-1 g1-0 x0-0'.split(' '))),
  }),
);
const named = (list, prefix) => list.map((item, index) => ({ ...item, id: `${prefix}${index}` }));
const situations = fc
  .tuple(orders(14), riders, between(1, 10), seldom, sometimes(staleRuns))
  .map(([orders, riders, maxStops, hasNoPin, previous]) =>
    situation(
      named(orders, 'o'),
      riders.map(({ onRoad, given, ...rest }, n) =>
        rider(`r${n}`, { ...rest, onRoad: named(onRoad, `x${n}-`), given: named(given, `g${n}-`) }),
      ),
      { maxStops, previous, restaurant: hasNoPin ? null : at(0) },
    ),
  );

const always = (name, check) =>
  test(name, () => {
    const property = fc.property(situations, (given) => void check(given, planRuns(given)));
    fc.assert(property, { seed: 15, numRuns: 200, endOnFailure: true });
  });
const ids = (list) => list.map(({ id }) => id);
const toSend = ({ orders, riders }) => [...orders, ...riders.flatMap(({ given }) => given)];
const nextRun = ({ runs }, { id }) => runs.find(({ riderId }) => riderId === id);
const choices = ({ runs }) => runs.map((run) => `${run.riderId}:${run.orderIds}`).sort();

always('with a rider on shift, each order not picked up is in exactly one run', (given, plan) => {
  const expected = given.riders.length > 0 ? ids(toSend(given)) : [];
  expect(plan.runs.flatMap(({ orderIds }) => orderIds).sort()).toEqual(expected.sort());
});

always('no run is empty, or over the limit unless a person made it so', (given, plan) => {
  for (const { riderId, orderIds } of plan.runs) {
    expect(orderIds).not.toEqual([]);
    const byHand = ids(given.riders.find(({ id }) => id === riderId).given);
    if (orderIds.length > given.maxStops) expect(byHand).toEqual(expect.arrayContaining(orderIds));
  }
});

always('given stops stay with their rider, in their order within each run', (given, plan) => {
  for (const rider of given.riders) {
    const kept = plan.runs
      .filter(({ riderId }) => riderId === rider.id)
      .map(({ orderIds }) => orderIds.filter((id) => id.startsWith('g')));
    expect(kept.flat().sort()).toEqual(ids(rider.given));
    for (const run of kept) expect(run).toEqual(run.toSorted());
  }
});

always('given stops that are all ready are their rider’s next run', (given, plan) => {
  for (const rider of given.riders) {
    if (!rider.given.every(({ isReady, isScheduled }) => isReady && !isScheduled)) continue;
    expect(nextRun(plan, rider)?.orderIds.filter((id) => id.startsWith('g')) ?? []).toEqual(
      ids(rider.given),
    );
  }
});

always('every order has an arrival, and no time is in the past or out of turn', (given, plan) => {
  for (const { id } of [...toSend(given), ...given.riders.flatMap(({ onRoad }) => onRoad)])
    expect(plan.arrivalsMs.get(id)).toBeGreaterThanOrEqual(0);
  for (const rider of given.riders) {
    const times = [
      0,
      ...ids(rider.onRoad).map((id) => plan.arrivalsMs.get(id)),
      ...plan.runs
        .filter(({ riderId }) => riderId === rider.id)
        .flatMap((run) => [run.leaveMs, ...run.orderIds.map((id) => plan.arrivalsMs.get(id))]),
    ];
    expect(times).toEqual(times.toSorted((a, b) => a - b));
  }
});

always('a due run is the next of a rider who is in, and all its food is ready', (given, plan) => {
  for (const run of plan.runs.filter(({ isDue }) => isDue)) {
    const rider = given.riders.find(({ id }) => id === run.riderId);
    expect([nextRun(plan, rider), rider.onRoad]).toEqual([run, []]);
    expect(run.leaveMs).toBeLessThan(LOAD_MS + MINUTE);
    const food = toSend(given).filter(({ id }) => run.orderIds.includes(id));
    expect(food.filter(({ isReady }) => !isReady)).toEqual([]);
  }
});

always('a free rider is never kept in while food waits beyond the cap', (given, plan) => {
  const ready = given.orders.filter(({ isReady, isScheduled }) => isReady && !isScheduled);
  const leaving = plan.runs.filter(({ isDue }) => isDue).flatMap(({ orderIds }) => orderIds);
  const isFree = (rider) => !rider.lastSeen && rider.onRoad.length + rider.given.length === 0;
  for (const held of given.riders.filter(isFree).map((rider) => nextRun(plan, rider))) {
    if (held?.isDue) continue;
    for (const { id, readyMs } of ready.filter(({ id }) => !leaving.includes(id))) {
      const waitsUntilMs = held?.orderIds.includes(id) ? held.leaveMs - LOAD_MS : 0;
      expect(waitsUntilMs - readyMs).toBeLessThanOrEqual(MAX_HOLD_MS);
    }
  }
});

always('a scheduled order does not arrive much before its time', (given, plan) => {
  // Without the restaurant's pin, a way round by another door can seem shorter than the direct one.
  if (!given.restaurant) return;
  for (const { id, promisedMs } of given.orders.filter(({ isScheduled }) => isScheduled))
    expect(plan.arrivalsMs.get(id)).toBeGreaterThanOrEqual(promisedMs - MAX_EARLY_MS);
});

always('the plan is the same whatever order the lists come in', (given, plan) => {
  const reversed = { orders: given.orders.toReversed(), riders: given.riders.toReversed() };
  expect(planRuns({ ...given, ...reversed })).toEqual(plan);
});

always('planning again changes nothing', (given, plan) => {
  expect(choices(planRuns({ ...given, previous: plan.runs }))).toEqual(choices(plan));
});

always('as the clock ticks, a plan that was dropped does not come back', (given, plan) => {
  const seen = [String(choices(plan))];
  for (let nowMs = 1000, previous = plan.runs; nowMs < 30_000; nowMs += 5000) {
    const next = planRuns({ ...given, nowMs, previous });
    if (String(choices(next)) !== seen.at(-1)) seen.push(String(choices(next)));
    previous = next.runs;
  }
  expect(seen).toEqual([...new Set(seen)]);
});
