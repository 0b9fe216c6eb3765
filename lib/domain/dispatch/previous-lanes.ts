import { FORBIDDEN, laneOf, type Lane, type Runs } from './lane';
import type { Job, Problem, Rider } from './problem';

/** The given stops come first, with their earlier companions if those still fit around them. */
function beginWithGiven({ given }: Rider, runs: Runs, maxStops: number): Runs {
  if (given.length === 0) return runs;
  const [first = [], ...later] = runs;
  const kept = first.filter((job) => given.includes(job));
  const stillFits = first.length <= maxStops && given.every((job, index) => job === kept[index]);
  const withoutGiven = (list: Runs): Runs =>
    list.map((run) => run.filter((job) => !given.includes(job)));
  return stillFits ? [first, ...later] : [given, ...withoutGiven(runs)];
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
    for (const job of rider.given) unclaimed.set(job.order.id, job);
    const claim = (id: string): Job[] => {
      const job = unclaimed.get(id);
      unclaimed.delete(id);
      return job ? [job] : [];
    };
    const remembered = previous
      .filter(({ riderId }) => riderId === rider.id)
      .map(({ orderIds }) => orderIds.flatMap(claim))
      .filter((run) => run.length > 0);
    for (const job of rider.given) unclaimed.delete(job.order.id);

    const runs = beginWithGiven(rider, remembered, maxStops).filter((run) => run.length > 0);
    notePlaces(rider, runs);
    return runs.reduce<Lane>(
      (lane, run) => {
        const isGiven = run.some((job) => rider.given.includes(job));
        const longer = laneOf(rider, isGiven ? [run] : [...lane.runs, run], problem);
        return run.length <= maxStops && longer.cost < FORBIDDEN ? longer : lane;
      },
      laneOf(rider, rider.given.length > 0 ? [rider.given] : [], problem),
    );
  });
}
