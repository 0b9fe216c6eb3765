import type { App } from '../../platform/context';
import { askTimes } from './ask-router';
import { nextBlock, type Block } from './missing-times';
import type { Place } from './places';
import type { LocationRoads } from './road-cache';

/** Enough to fill a whole list of places in one turn. */
const BLOCKS_PER_TURN = 8;

interface Turn {
  app: App;
  roads: LocationRoads;
  restaurant: Place;
  stopping: AbortSignal;
}

function ask(app: App, { sources, targets }: Block): ReturnType<typeof askTimes> {
  const pointsOf = (places: Place[]): Place['point'][] => places.map(({ point }) => point);
  return askTimes(app, pointsOf(sources), pointsOf(targets));
}

/** A place that was forgotten while the router thought does not come back. */
function record(
  { app, roads }: Turn,
  { sources, targets }: Block,
  times: (number | null)[][],
): void {
  const answeredMs = +app.now();
  for (const [column, target] of targets.entries()) {
    if (!roads.places.has(target)) continue;
    for (const [row, { legs }] of sources.entries())
      legs.set(target, { ms: times[row]?.[column] ?? null, answeredMs });
  }
}

/** The suspects that spoil a request, found by halving. Null if the search had to stop. */
async function spoilersAmong(turn: Turn, suspects: Place[]): Promise<Place[] | null> {
  if (turn.stopping.aborted) return null;
  const answer = await ask(turn.app, { sources: [turn.restaurant], targets: suspects });
  if (answer !== 'no route') return answer === 'unavailable' ? null : [];
  if (suspects.length === 1) return suspects;
  const half = Math.ceil(suspects.length / 2);
  const first = await spoilersAmong(turn, suspects.slice(0, half));
  const second = first && (await spoilersAmong(turn, suspects.slice(half)));
  return second && [...first, ...second];
}

/** False if the router gave no answer. */
async function fetchBlock(turn: Turn, block: Block): Promise<boolean> {
  const answer = await ask(turn.app, block);
  if (answer === 'unavailable') return false;
  if (answer !== 'no route') {
    record(turn, block, answer);
    return true;
  }
  // Off the router's map, the restaurant would make every door look guilty, one request at a time.
  const suspects = [...new Set([...block.sources, ...block.targets])];
  const own = await spoilersAmong(turn, [turn.restaurant]);
  const spoilers = own && (own.length > 0 ? suspects : await spoilersAmong(turn, suspects));
  if (!spoilers) return false;
  for (const place of spoilers) place.refusedMs = +turn.app.now();
  if (spoilers.length === 0) record(turn, block, []);
  return true;
}

/** A router that has no way from the restaurant to anywhere has the wrong map, or is broken. */
function judgeMap({ app, roads, restaurant }: Turn, locationId: string): void {
  const nowMs = +app.now();
  if ([...restaurant.legs].some(([to, { ms }]) => to !== restaurant && ms !== null)) {
    if (roads.backoff.succeed(nowMs))
      app.log.info({ locationId }, 'The router has roads here again');
  } else if (roads.backoff.fail(nowMs)) {
    app.log.warn(
      { locationId },
      'The router has no usable times here: using straight lines. Does its map cover this location?',
    );
  }
}

/** Works on the list of places that has waited longest. */
export async function fetchTimes(
  app: App,
  locationId: string,
  roads: LocationRoads,
  stopping: AbortSignal,
): Promise<void> {
  const wish = roads.wishes.at(-1);
  if (!wish?.[0]) return;

  const turn = { app, roads, restaurant: wish[0], stopping };
  for (let count = 0; count < BLOCKS_PER_TURN; count++) {
    const block = nextBlock(
      wish.filter((place) => roads.places.has(place)),
      +app.now(),
    );
    if (!block) break;
    if (stopping.aborted || !(await fetchBlock(turn, block))) return;
  }
  judgeMap(turn, locationId);
}
