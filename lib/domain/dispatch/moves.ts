import { strandedFood } from './due';
import { FORBIDDEN, laneOf, MIN_GAIN, totalCost, type Lane, type Runs } from './lane';
import type { Job, Problem } from './problem';

/** From here on, none of a rider's runs has a given stop. */
const firstMovableRun = ({ runs }: Lane): number =>
  runs.findLastIndex((run) => run.some(({ isGiven }) => isGiven)) + 1;

/** A job at every place in every run that has room, and as a run of its own. */
function placings(lane: Lane, job: Job, maxStops: number): Runs[] {
  const { runs } = lane;
  const found: Runs[] = [];
  for (let at = runs.length; at >= 0; at--) found.push(runs.toSpliced(at, 0, [job]));
  for (const [index, run] of runs.entries())
    if (run.length < maxStops)
      for (let at = run.length; at >= 0; at--)
        found.push(runs.with(index, run.toSpliced(at, 0, job)));
  return found;
}

/** The ways in which the search changes a plan. Each returns new lanes, which may be no better. */
export class Moves {
  /** How many stops have been priced. It stands in for a clock. */
  work = 0;

  constructor(private readonly problem: Problem) {}

  /** Puts each job in turn where it adds least. Lanes within the rules stay within them. */
  insert(lanes: readonly Lane[], jobs: readonly Job[]): readonly Lane[] {
    for (const job of jobs) {
      const before = lanes;
      let leastAdded = Infinity;
      for (const [index, lane] of before.entries())
        for (const runs of placings(lane, job, this.problem.situation.maxStops)) {
          const tried = this.price(lane, runs);
          if (tried.cost - lane.cost >= leastAdded - MIN_GAIN) continue;
          leastAdded = tried.cost - lane.cost;
          lanes = before.with(index, tried);
        }
    }
    return lanes;
  }

  reinsert(lanes: readonly Lane[], jobs: readonly Job[]): readonly Lane[] {
    return this.insert(this.remove(lanes, jobs), jobs);
  }

  /** Two riders exchange all their runs from some point on, wherever that is cheapest. */
  swapTails(lanes: readonly Lane[], a: number, b: number): readonly Lane[] {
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

  /** Sends the oldest stranded food out at once. */
  rescue(lanes: readonly Lane[]): readonly Lane[] {
    const [stranded] = strandedFood(lanes, this.problem);
    if (!stranded) return lanes;
    const [job, { rider }] = stranded;
    const rescued = this.remove(lanes, [job]).map((lane) =>
      lane.rider === rider ? this.price(lane, [[job], ...lane.runs]) : lane,
    );
    // The rider who lost it is free sooner, and may now stand idle for too long.
    const upset = rescued
      .filter(({ cost }) => cost >= FORBIDDEN)
      .flatMap((lane) => lane.runs.flat().filter(({ isGiven }) => !isGiven));
    return this.reinsert(rescued, upset);
  }

  private remove(lanes: readonly Lane[], jobs: readonly Job[]): readonly Lane[] {
    const stays = (job: Job): boolean => !jobs.includes(job);
    return lanes.map((lane) => {
      if (lane.runs.every((run) => run.every(stays))) return lane;
      const runs = lane.runs.map((run) => run.filter(stays)).filter((run) => run.length > 0);
      return this.price(lane, runs);
    });
  }

  private price({ rider }: Lane, runs: Runs): Lane {
    for (const run of runs) this.work += run.length;
    return laneOf(rider, runs, this.problem);
  }
}
