import type { Lane } from './lane';
import type { Job, Problem } from './problem';

/** Whether loading of the lane's first run should begin now. */
export function isDue({ rider, runs: [run] }: Lane, { situation }: Problem): boolean {
  const mayGo = ({ order, releaseMs }: Job): boolean =>
    order.isReady && releaseMs <= situation.nowMs;
  return rider.isIn && run !== undefined && run.every(mayGo);
}

/**
 * Food past its hold limit that is not leaving, each paired with a rider who stands idle. A lane's
 * own cost cannot see this, because the food is planned for another rider, who is still out.
 */
export function strandedFood(lanes: readonly Lane[], problem: Problem): [Job, Lane][] {
  const old = problem.jobs.filter(({ holdUntilMs }) => holdUntilMs < problem.situation.nowMs);
  if (old.length === 0) return [];
  const due = lanes.filter((lane) => isDue(lane, problem));
  const staying = old.filter((job) => !due.some(({ runs }) => runs[0]?.includes(job)));
  return lanes
    .filter((lane) => lane.rider.isIn && lane.rider.given.length === 0 && !due.includes(lane))
    .sort((a, b) => a.rider.lead - b.rider.lead)
    .flatMap((lane, index) => (staying[index] ? [[staying[index], lane]] : []));
}
