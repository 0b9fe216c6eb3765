import { FORBIDDEN, laneOf, type Lane, type Runs } from './lane';
import type { Job, Problem, Rider } from './problem';

/** Whether these runs have the rider's given stops as they now stand, and room for any companions. */
function keepsGiven(runs: Runs, { given }: Rider, maxStops: number): boolean {
  const kept = runs.filter((run) => run.some(({ isGiven }) => isGiven));
  const isIntact = (stops: readonly Job[], run: readonly Job[] = []): boolean =>
    run.length <= Math.max(maxStops, stops.length) &&
    run.filter(({ isGiven }) => isGiven).length === stops.length &&
    run.filter(({ isGiven }) => isGiven).every((job, index) => job === stops[index]);
  return (
    kept.length === given.length && given.every((stops, index) => isIntact(stops, kept[index]))
  );
}

/** The given runs, and after them whichever of the others still fit. */
function rebuilt(runs: Runs, rider: Rider, problem: Problem): Lane {
  return runs
    .map((run) => run.filter(({ isGiven }) => !isGiven))
    .filter(({ length }) => length > 0 && length <= problem.situation.maxStops)
    .reduce(
      (lane, run) => {
        const longer = laneOf(rider, [...lane.runs, run], problem);
        return longer.cost < FORBIDDEN ? longer : lane;
      },
      laneOf(rider, rider.given, problem),
    );
}

function notePlaces(rider: Rider, runs: Runs): void {
  let after: Job | null = null;
  for (const run of runs)
    for (const job of run) {
      job.was = { rider, after, isFirst: job === run[0] };
      after = job;
    }
}

/** As much of the previous plan as is still there and within the rules. Each job learns its place in it. */
export function previousLanes(problem: Problem): Lane[] {
  const { previous, maxStops } = problem.situation;
  const unclaimed = new Map(problem.jobs.map((job) => [job.order.id, job]));

  return problem.riders.map((rider) => {
    for (const job of rider.given.flat()) unclaimed.set(job.order.id, job);
    const claim = (id: string): Job[] => {
      const job = unclaimed.get(id);
      unclaimed.delete(id);
      return job ? [job] : [];
    };
    const remembered = previous
      .filter(({ riderId }) => riderId === rider.id)
      .map(({ orderIds }) => orderIds.flatMap(claim))
      .filter((run) => run.length > 0);
    for (const job of rider.given.flat()) unclaimed.delete(job.order.id);

    notePlaces(rider, remembered);
    const fits = (run: readonly Job[]): boolean =>
      run.length <= maxStops || run.some(({ isGiven }) => isGiven);
    const lane = laneOf(rider, remembered, problem);
    const stands =
      keepsGiven(remembered, rider, maxStops) && remembered.every(fits) && lane.cost < FORBIDDEN;
    return stands ? lane : rebuilt(remembered, rider, problem);
  });
}
