import { problemOf } from './problem';
import { search } from './search';
import type { Plan, Situation } from './situation';
import { timetable } from './timetable';

/** In stops priced. It keeps a plan to milliseconds and, unlike a clock, always gives the same one. */
const MAX_WORK = 400_000;

/** Each rider's next runs, and when every order will arrive. */
export function planRuns(situation: Situation): Plan {
  const problem = problemOf(situation);
  return timetable(search(problem, MAX_WORK), problem);
}
