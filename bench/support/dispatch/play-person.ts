import { LOAD_MINUTES, MAX_STOPS, ride } from './days';
import type { Day, Order, PlayedDay, PlayedRun } from './days';

/** A companion is on the way if it adds no more than this share of a trip of its own. */
const ON_THE_WAY = 0.75;

/** The oldest order and, while riders are short, whatever fits into its run with the least detour. */
function chooseRun(day: Day, ready: readonly Order[], ridersIn: number): Order[] {
  const minutes = (stops: Order[]): number => LOAD_MINUTES + ride(day, 0, stops).back;
  const waited = (stops: Order[]): number =>
    ride(day, 0, stops).handovers.reduce((sum, { at }) => sum + at, 0);
  let run = ready.slice(0, 1);
  while (run.length < MAX_STOPS && ready.length - run.length >= ridersIn) {
    const [best] = ready
      .filter((order) => !run.includes(order))
      .map((order) => {
        const placings = [...run, order].map((_, at) => run.toSpliced(at, 0, order));
        const longer = placings.reduce((a, b) => (waited(b) < waited(a) ? b : a));
        return { order, longer, detour: minutes(longer) - minutes(run) };
      })
      .filter(({ order, detour }) => detour <= ON_THE_WAY * minutes([order]))
      .sort((a, b) => a.detour - b.detour);
    if (!best) break;
    run = best.longer;
  }
  return run;
}

/** A careful person, who sees only the food on the pass and never keeps a rider waiting. */
export function playPerson(day: Day): PlayedDay {
  const runs: PlayedRun[] = [];
  const backs = Array.from({ length: day.riders }, () => 0);
  let unsent = day.orders.toSorted((a, b) => a.placed - b.placed);
  while (unsent.length > 0) {
    const lastSent = (runs.at(-1)?.leaves ?? 0) - LOAD_MINUTES;
    const now = Math.max(lastSent, Math.min(...backs), Math.min(...unsent.map((o) => o.ready)));
    const ready = unsent.filter((order) => order.ready <= now);
    const run = chooseRun(day, ready, backs.filter((back) => back <= now).length);
    const rider = backs.findIndex((back) => back <= now);
    const leaves = now + LOAD_MINUTES;
    runs.push({ rider, leaves, orders: run.map(({ id }) => id) });
    backs[rider] = ride(day, leaves, run).back;
    unsent = unsent.filter((order) => !run.includes(order));
  }
  return { name: day.name, runs, promises: {} };
}
