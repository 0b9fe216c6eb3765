import { strandedFood } from './due';
import { FORBIDDEN, MIN_GAIN, totalCost, type Lane } from './lane';
import { Moves } from './moves';
import { previousLanes } from './previous-lanes';
import type { Problem } from './problem';

/** Jobs are moved in pairs with this many of those that are next to be ready. */
const NEIGHBOURS = 6;
/** With more jobs, pairs would use up the work, and each replan would carry on changing the last. */
const MAX_PAIRED = 25;

type Attempt = (lanes: readonly Lane[]) => readonly Lane[];

/** One round of the search. The cheapest kinds come first, in case the work runs out. */
function* attempts(moves: Moves, start: readonly Lane[], { jobs }: Problem): Generator<Attempt> {
  yield* start.map((): Attempt => (lanes) => moves.rescue(lanes));
  for (const job of jobs) yield (lanes) => moves.reinsert(lanes, [job]);
  for (let a = 0; a < start.length; a++)
    for (let b = 0; b < a; b++) yield (lanes) => moves.swapTails(lanes, a, b);
  for (const run of start.flatMap(({ runs }) => runs)) {
    const movable = run.filter((job) => jobs.includes(job));
    if (movable.length > 1) yield (lanes) => moves.reinsert(lanes, movable);
  }
  if (jobs.length > MAX_PAIRED) return;
  for (const [index, job] of jobs.entries())
    for (const other of jobs.slice(index + 1, index + 1 + NEIGHBOURS)) {
      yield (lanes) => moves.reinsert(lanes, [other, job]);
      yield (lanes) => moves.reinsert(lanes, [job, other]);
    }
}

/**
 * Begins with the previous plan, adds the jobs that it lacks, and then keeps each move that lowers
 * the cost. `maxWork` limits only those moves: every job is placed whatever it is.
 */
export function search(problem: Problem, maxWork: number): readonly Lane[] {
  const costOf = (lanes: readonly Lane[]): number =>
    totalCost(lanes) + FORBIDDEN * strandedFood(lanes, problem).length;
  const moves = new Moves(problem);
  const kept = previousLanes(problem);
  const placed = new Set(kept.flatMap(({ runs }) => runs.flat()));
  const unplaced = problem.jobs.filter((job) => !placed.has(job));
  let best = moves.insert(kept, unplaced);
  let leastCost = costOf(best);

  for (let before = null; best !== before;) {
    before = best;
    for (const attempt of attempts(moves, before, problem)) {
      if (moves.work >= maxWork) return best;
      const moved = attempt(best);
      const cost = costOf(moved);
      if (cost < leastCost - MIN_GAIN) [best, leastCost] = [moved, cost];
    }
  }
  return best;
}
