import { HANDOVER_MS } from '../eta';
import { isDue } from './due';
import { loadMsOf, type Lane } from './lane';
import { rideMs, type Problem } from './problem';
import type { Plan, Run } from './situation';
import { LOAD_MS, soloArrivalMs } from './stops';

interface TimedRun extends Run {
  backMs: number;
  arrivalsMs: [orderId: string, atMs: number][];
}

function timeRuns(lane: Lane, problem: Problem): TimedRun[] {
  const { rider, runs } = lane;
  let clockMs = rider.freeMs;
  return runs.map((run, index) => {
    const leaveMs = loadMsOf(run, clockMs) + LOAD_MS;
    clockMs = leaveMs;
    const arrivalsMs = run.map((job, stop): [string, number] => {
      clockMs += rideMs(run[stop - 1] ?? null, job, problem) + HANDOVER_MS;
      return [job.order.id, clockMs];
    });
    clockMs += run.at(-1)?.backMs ?? 0;
    return {
      riderId: rider.id,
      orderIds: run.map(({ order }) => order.id),
      leaveMs,
      isDue: index === 0 && isDue(lane, problem),
      backMs: clockMs,
      arrivalsMs,
    };
  });
}

/** The backlog goes out after the planned runs, at the pace that those runs keep up. */
function backlogArrivals(runs: readonly TimedRun[], problem: Problem): [string, number][] {
  const { riders, backlog, situation } = problem;
  const planned = runs.reduce((sum, { orderIds }) => sum + orderIds.length, 0);
  const ridingMs = runs.reduce((sum, run) => sum + LOAD_MS + run.backMs - run.leaveMs, 0);
  const gapMs = planned > 0 ? ridingMs / planned / riders.length : 0;
  const freeMs = riders.map(
    (rider) => runs.findLast(({ riderId }) => riderId === rider.id)?.backMs ?? rider.freeMs,
  );
  let nextLoadMs = riders.length > 0 ? Math.min(...freeMs) : situation.nowMs;
  return backlog.map((stop) => {
    const loadMs = Math.max(nextLoadMs, stop.releaseMs);
    nextLoadMs += gapMs;
    return [stop.order.id, soloArrivalMs(stop, loadMs)];
  });
}

/** Puts times to the lanes. */
export function timetable(lanes: readonly Lane[], problem: Problem): Plan {
  const runs = lanes.flatMap((lane) => timeRuns(lane, problem));
  const arrivalsMs = [
    ...[...problem.riders, ...runs].flatMap((timed) => timed.arrivalsMs),
    ...backlogArrivals(runs, problem),
  ];
  return {
    runs: runs
      .map(({ riderId, orderIds, leaveMs, isDue }) => ({
        riderId,
        orderIds,
        leaveMs: Math.ceil(leaveMs),
        isDue,
      }))
      .sort((a, b) => a.leaveMs - b.leaveMs),
    arrivalsMs: new Map(arrivalsMs.map(([id, atMs]) => [id, Math.ceil(atMs)])),
  };
}
