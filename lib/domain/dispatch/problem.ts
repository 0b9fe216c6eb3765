import { HOUR_MS } from '../time';
import type { PlanRider, Situation } from './situation';
import { givenRuns, legMs, stopFor, type Stop } from './stops';
import { wayBack, type WayBack } from './way-back';

/** Only this many orders are searched. The rest are the backlog. */
const MAX_SEARCHED = 40;
/** With this many deliveries each, riders are as short as they get. */
const MAX_LOAD = 3;

/** A stop that the search places. */
export interface Job extends Stop {
  index: number;
  /** It has its rider already, and cannot be moved. */
  isGiven: boolean;
  /** The rides to other jobs, by their index, as far as they have been asked for. */
  legsMs: number[];
  /** Its place in the previous plan: with whom, after what, and whether first in its run. */
  was: { rider: Rider; after: Job | null; isFirst: boolean } | null;
}

export interface Rider extends WayBack {
  id: string;
  given: readonly (readonly Job[])[];
  /** How many more orders they have had today than the rider with the fewest. */
  lead: number;
}

/** A situation made ready for the search, and the same whatever order its lists came in. */
export interface Problem {
  situation: Situation;
  riders: readonly Rider[];
  /** The most pressing first, and so too the backlog. */
  jobs: readonly Job[];
  backlog: readonly Stop[];
  /** Deliveries in hand for each rider, from 0 to `MAX_LOAD`. */
  load: number;
}

export function compareIds(a: { id: string }, b: { id: string }): number {
  return Number(a.id > b.id) - Number(a.id < b.id);
}

function mostPressingFirst(stops: readonly Stop[], nowMs: number): Stop[] {
  const jumpsQueue = ({ order, releaseMs }: Stop): number =>
    Number(order.isUrgent && releaseMs < nowMs + HOUR_MS);
  return stops.toSorted(
    (a, b) =>
      jumpsQueue(b) - jumpsQueue(a) || a.releaseMs - b.releaseMs || compareIds(a.order, b.order),
  );
}

function loadOf(stops: readonly Stop[], { riders, nowMs }: Situation): number {
  const soon = stops.filter(({ releaseMs }) => releaseMs < nowMs + HOUR_MS).length;
  const taken = riders.reduce((sum, { onRoad, given }) => sum + onRoad.length + given.length, 0);
  return Math.min((soon + taken) / Math.max(riders.length, 1), MAX_LOAD);
}

export function problemOf(situation: Situation): Problem {
  let count = 0;
  const jobFor = (
    { order, door, outMs, backMs, releaseMs, holdUntilMs }: Stop,
    isGiven: boolean,
  ): Job => {
    const index = count++;
    return {
      order,
      door,
      outMs,
      backMs,
      releaseMs,
      holdUntilMs,
      index,
      isGiven,
      legsMs: [],
      was: null,
    };
  };
  const stops = mostPressingFirst(
    situation.orders.map((order) => stopFor(order, situation)),
    situation.nowMs,
  );
  const searched = situation.riders.length > 0 ? MAX_SEARCHED : 0;
  const jobs = stops.slice(0, searched).map((stop) => jobFor(stop, false));

  const workOf = ({ delivered, onRoad }: PlanRider): number => delivered + onRoad.length;
  const leastWork = Math.min(...situation.riders.map(workOf));
  const riders = situation.riders.toSorted(compareIds).map((rider) => ({
    id: rider.id,
    given: givenRuns(rider.given, situation).map((run) => run.map((stop) => jobFor(stop, true))),
    lead: workOf(rider) - leastWork,
    ...wayBack(rider, situation),
  }));
  return {
    situation,
    riders,
    jobs,
    backlog: stops.slice(searched),
    load: loadOf(stops, situation),
  };
}

export function rideMs(from: Job | null, to: Job, { situation }: Problem): number {
  return from ? (from.legsMs[to.index] ??= legMs(from, to, situation)) : to.outMs;
}
