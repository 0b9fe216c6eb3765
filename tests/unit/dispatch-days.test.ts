import { expect, test } from 'vitest';
import { seededDay } from '../../bench/support/dispatch/days';
import { playPerson } from '../../bench/support/dispatch/play-person';
import { playPlanner } from '../../bench/support/dispatch/play-planner';
import { score } from '../../bench/support/dispatch/score';

const day = seededDay(1, 60, 3);
const MID_DINNER = 570;
const decidedByMidDinner = ({ runs, promises }) => ({
  runs: runs.filter(({ leaves }) => leaves <= MID_DINNER),
  promises: day.orders.filter(({ placed }) => placed <= MID_DINNER).map(({ id }) => promises[id]),
});

test.each([false, true])('the benchmark hides orders yet to come (guessing: %s)', (guess) => {
  const cutShort = { ...day, orders: day.orders.filter(({ placed }) => placed <= MID_DINNER) };
  expect(decidedByMidDinner(playPlanner(cutShort, { guess }))).toEqual(
    decidedByMidDinner(playPlanner(day, { guess })),
  );
});

test('when guessing, the benchmark hides ready times yet to come', () => {
  const orders = day.orders.map((o) => (o.ready > MID_DINNER ? { ...o, ready: o.ready + 9 } : o));
  expect(decidedByMidDinner(playPlanner({ ...day, orders }, { guess: true }))).toEqual(
    decidedByMidDinner(playPlanner(day, { guess: true })),
  );
});

test('with few riders, the planner is quicker than a careful person and rides less', () => {
  const planner = score([day], [playPlanner(day, { guess: false })]);
  const person = score([day], [playPerson(day)]);
  expect(planner.mean).toBeLessThan(person.mean);
  expect(planner.riderMinutes).toBeLessThan(person.riderMinutes);
});

test('over a quiet day, riders deliver about as many each', () => {
  const { runs } = playPlanner(seededDay(2, 40, 5), { guess: false });
  const counts = [0, 1, 2, 3, 4].map(
    (n) => runs.filter(({ rider }) => rider === n).flatMap(({ orders }) => orders).length,
  );
  expect(Math.max(...counts) - Math.min(...counts)).toBeLessThanOrEqual(2);
});
