import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { daySet, seededDay } from './support/dispatch/days';
import { playPerson } from './support/dispatch/play-person';
import { playPlanner } from './support/dispatch/play-planner';
import { score } from './support/dispatch/score';
import { timeReplans } from './support/dispatch/time-replans';
import { machine } from './support/figures';

const USAGE = 'Usage: npm run bench:dispatch [-- <set.json> <plan.json> [--guess]]';
const DAYS = 10;
const FLEETS = [
  { orders: 50, riders: 3 },
  { orders: 150, riders: 7 },
  { orders: 150, riders: 16 },
];

/** npm runs scripts in the project's root, but paths are typed from wherever it was called. */
function asTyped(path: string): string {
  return resolve(process.env.INIT_CWD ?? '', path);
}

function playSet(setPath: string, planPath: string, guess: boolean): void {
  const { days } = daySet.parse(JSON.parse(readFileSync(asTyped(setPath), 'utf8')));
  const played = days.map((day) => playPlanner(day, { guess }));
  writeFileSync(asTyped(planPath), JSON.stringify({ days: played }));
  console.table({ planner: score(days, played), person: score(days, days.map(playPerson)) });
}

function playSeededDays(): void {
  console.log(`${machine()}. The time to plan from nothing, and to quote.`);
  console.table(timeReplans());
  for (const { orders, riders } of FLEETS) {
    const days = Array.from({ length: DAYS }, (_, seed) => seededDay(seed, orders, riders));
    const planned = (guess: boolean) => days.map((day) => playPlanner(day, { guess }));
    console.log(`${DAYS} days of ${orders} orders with ${riders} riders, in minutes an order.`);
    console.table({
      'A careful person': score(days, days.map(playPerson)),
      'The planner, guessing ready times': score(days, planned(true)),
      'The planner, knowing them': score(days, planned(false)),
    });
  }
}

const { values, positionals } = parseArgs({
  options: { guess: { type: 'boolean', default: false } },
  allowPositionals: true,
});
const [setPath, planPath] = positionals;
if (positionals.length === 0) playSeededDays();
else if (setPath && planPath && positionals.length === 2) playSet(setPath, planPath, values.guess);
else {
  console.error(USAGE);
  process.exitCode = 1;
}
