import { laneOf, type Lane, type Runs } from './lane';
import { previousLanes } from './previous-lanes';
import type { Job, Problem } from './problem';

/** Jobs are moved in pairs with this many of those that are next to be ready. */
const NEIGHBOURS = 4;
/** A smaller gain is rounding. */
const MIN_GAIN = 1e-4;

/** A step that may or may not make the lanes cheaper. */
type Move = (lanes: readonly Lane[]) => readonly Lane[];

const totalCost = (lanes: readonly Lane[]): number =>
  lanes.reduce((sum, { cost }) => sum + cost, 0);
/** Nothing goes ahead of a rider's given run, or takes it from them. */
const firstMovableRun = ({ rider }: Lane): number => Math.min(rider.given.length, 1);

/** Begins with the previous plan, puts each new job where it costs least, and then tries moves. */
class Search {
  /** How many stops have been priced. It stands in for a clock. */
  private work = 0;

  constructor(private readonly problem: Problem) {}

  run(maxWork: number): readonly Lane[] {
    let lanes: readonly Lane[] = previousLanes(this.problem);
    const placed = new Set(lanes.flatMap(({ runs }) => runs.flat()));
    for (const job of this.problem.jobs) if (!placed.has(job)) lanes = this.insert(lanes, job);

    for (let before = null; lanes !== before;) {
      before = lanes;
      for (const move of this.moves(lanes)) {
        if (this.work >= maxWork) return lanes;
        const moved = move(lanes);
        if (totalCost(moved) < totalCost(lanes) - MIN_GAIN) lanes = moved;
      }
    }
    return lanes;
  }

  /** The cheapest kinds come first, in case the work runs out. */
  private *moves(start: readonly Lane[]): Generator<Move> {
    const { jobs } = this.problem;
    for (const job of jobs) yield (lanes) => this.reinsert(lanes, [job]);
    for (let a = 0; a < start.length; a++)
      for (let b = 0; b < a; b++) yield (lanes) => this.swapTails(lanes, a, b);
    for (const run of start.flatMap(({ runs }) => runs)) {
      const movable = run.filter((job) => jobs.includes(job));
      if (movable.length > 1) yield (lanes) => this.reinsert(lanes, movable);
    }
    for (const [index, job] of jobs.entries())
      for (const other of jobs.slice(index + 1, index + 1 + NEIGHBOURS)) {
        yield (lanes) => this.reinsert(lanes, [other, job]);
        yield (lanes) => this.reinsert(lanes, [job, other]);
      }
  }

  private price({ rider }: Lane, runs: Runs): Lane {
    for (const run of runs) this.work += run.length;
    return laneOf(rider, runs, this.problem);
  }

  /** Tries a job at every place in every run that has room, and as a run of its own. */
  private insert(lanes: readonly Lane[], job: Job): readonly Lane[] {
    let best: { index: number; lane: Lane } | null = null;
    let leastAdded = Infinity;
    for (const [index, lane] of lanes.entries())
      for (const runs of this.placings(lane, job)) {
        const tried = this.price(lane, runs);
        if (tried.cost - lane.cost >= leastAdded - MIN_GAIN) continue;
        leastAdded = tried.cost - lane.cost;
        best = { index, lane: tried };
      }
    return best ? lanes.with(best.index, best.lane) : lanes;
  }

  private placings(lane: Lane, job: Job): Runs[] {
    const { runs } = lane;
    const placings: Runs[] = [];
    for (let at = runs.length; at >= firstMovableRun(lane); at--)
      placings.push(runs.toSpliced(at, 0, [job]));
    for (const [index, run] of runs.entries())
      if (run.length < this.problem.situation.maxStops)
        for (let at = run.length; at >= 0; at--)
          placings.push(runs.with(index, run.toSpliced(at, 0, job)));
    return placings;
  }

  private reinsert(lanes: readonly Lane[], jobs: readonly Job[]): readonly Lane[] {
    const isMoved = (job: Job): boolean => jobs.includes(job);
    const without = lanes.map((lane) => {
      if (!lane.runs.some((run) => run.some(isMoved))) return lane;
      const runs = lane.runs.map((run) => run.filter((job) => !isMoved(job)));
      return this.price(
        lane,
        runs.filter((run) => run.length > 0),
      );
    });
    return jobs.reduce<readonly Lane[]>((result, job) => this.insert(result, job), without);
  }

  /** Two riders exchange all their runs from some point on, wherever that is cheapest. */
  private swapTails(lanes: readonly Lane[], a: number, b: number): readonly Lane[] {
    const [one, other] = [lanes[a], lanes[b]];
    if (!one || !other) return lanes;
    let best: [Lane, Lane] = [one, other];
    for (let i = firstMovableRun(one); i <= one.runs.length; i++)
      for (let j = firstMovableRun(other); j <= other.runs.length; j++) {
        const swapped: [Lane, Lane] = [
          this.price(one, one.runs.slice(0, i).concat(other.runs.slice(j))),
          this.price(other, other.runs.slice(0, j).concat(one.runs.slice(i))),
        ];
        if (totalCost(swapped) < totalCost(best)) best = swapped;
      }
    return lanes.with(a, best[0]).with(b, best[1]);
  }
}

/** Every job is placed whatever `maxWork` is: it limits only the moves that follow. */
export function search(problem: Problem, maxWork: number): readonly Lane[] {
  return new Search(problem).run(maxWork);
}
