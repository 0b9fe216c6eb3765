import { HANDOVER_MS } from '../eta';
import { HOUR_MS, MINUTE_MS } from '../time';
import { rideMs, type Job, type Problem, type Rider } from './problem';
import { LOAD_MS } from './stops';

/** A rider's runs, one after another, each in door order. */
export type Runs = readonly (readonly Job[])[];

export interface Lane {
  rider: Rider;
  runs: Runs;
  cost: number;
}

// Every cost is in minutes of one customer's wait.

/** A rider's minute is one that orders yet to come cannot have. It grows dearer with the load. */
const PER_RIDER_MINUTE = 0.12;
/** So that one long wait is worse than two short ones. */
const PER_SQUARED_MINUTE = 0.005;
const PER_LATE_MINUTE = { asap: 0.3, scheduled: 2 };
/** So that a promise already made is not given up for a string of newer, nearer orders. */
const PER_CUBED_LATE_MINUTE = 0.006;
/** Later than this, each further minute costs the same. */
const WORST_LATE_MINUTES = 45;
const URGENT_FACTOR = 10;
/** For another rider, or another place in their runs, than in the previous plan. */
const PER_CHANGE = 0.25;
/** For each order of a rider's lead. It is small, so that it only decides between equals. */
const PER_LEAD = 0.002;
/** More than any plan within the rules can cost. */
export const FORBIDDEN = 1e10;
/** A smaller gain is rounding. */
export const MIN_GAIN = 1e-4;

export function totalCost(lanes: readonly Lane[]): number {
  return lanes.reduce((sum, { cost }) => sum + cost, 0);
}

function waitCost({ order, releaseMs }: Job, arrivalMs: number, nowMs: number): number {
  // An order forgotten since yesterday must not outweigh all the others.
  const waited = (arrivalMs - Math.max(releaseMs, nowMs - HOUR_MS)) / MINUTE_MS;
  const late = Math.max(0, arrivalMs - Math.max(order.promisedMs, nowMs)) / MINUTE_MS;
  const perLateMinute =
    (order.isScheduled ? PER_LATE_MINUTE.scheduled : PER_LATE_MINUTE.asap) +
    PER_CUBED_LATE_MINUTE * Math.min(late, WORST_LATE_MINUTES) ** 2;
  const cost = waited + PER_SQUARED_MINUTE * waited * waited + perLateMinute * late;
  return order.isUrgent ? URGENT_FACTOR * cost : cost;
}

export function loadMsOf(run: readonly Job[], freeMs: number): number {
  let loadMs = freeMs;
  for (const job of run) loadMs = Math.max(loadMs, job.releaseMs);
  return loadMs;
}

/**
 * Prices a rider's runs. It is forbidden to stand idle past the hold limit of any job in the run
 * being waited for, or in a later one, and to delay given stops by putting a run ahead of them.
 * The search spends its time here, hence the plain loops.
 */
export function laneOf(rider: Rider, runs: Runs, problem: Problem): Lane {
  let cost = 0;
  let lead = rider.lead;
  let clockMs = rider.freeMs;
  let idleUntilMs = -Infinity;
  let lastKnown: Job | null = null;
  let followsPlannedRun = false;
  for (const run of runs) {
    const given = rider.given.length > 0 ? run.find(({ isGiven }) => isGiven) : undefined;
    if (given && followsPlannedRun && clockMs > given.releaseMs) cost += FORBIDDEN;
    followsPlannedRun = !given;
    const loadMs = loadMsOf(run, clockMs);
    if (loadMs > clockMs) idleUntilMs = loadMs;
    clockMs = loadMs + LOAD_MS;
    let here: Job | null = null;
    let isFirst = true;
    for (const job of run) {
      clockMs += rideMs(here, job, problem) + HANDOVER_MS;
      here = job;
      cost += waitCost(job, clockMs, problem.situation.nowMs) + PER_LEAD * lead++;
      if (idleUntilMs > job.holdUntilMs) cost += FORBIDDEN;
      if (!job.was) continue;
      if (job.was.rider !== rider) cost += PER_CHANGE;
      if (job.was.after !== lastKnown || job.was.isFirst !== isFirst) cost += PER_CHANGE;
      lastKnown = job;
      isFirst = false;
    }
    clockMs += here?.backMs ?? 0;
    cost += (PER_RIDER_MINUTE * (1 + problem.load) * (clockMs - loadMs)) / MINUTE_MS;
    // A run that does not fit in ahead of given stops has to wait for them, however long they take.
    if (given) idleUntilMs = -Infinity;
  }
  return { rider, runs, cost };
}
