import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Scope } from '../../platform/context';
import type { Db, Order, Prisma } from '../../platform/db/client';
import type { Place } from '../search/lookup';
import { getSearchIndex, lookUp } from '../search/search-index';
import { bound, scanOrders, scanWindow, type Scan } from './scan-orders';

/** A common word fills its page from this many orders, sooner than the index could sort its matches. */
export const NEWEST_ROWS = 250;
/** How many more matches the index is asked for, each time that filters leave a page unfilled. */
const FURTHER_MATCHES = [1000, 10_000];
const IDS_PER_READ = 500;

type Search = Omit<Scan, 'direction'>;

function holdingOneOf(readings: string[][]): Prisma.OrderWhereInput {
  const holding = (terms: string[]): Prisma.OrderWhereInput => ({
    AND: terms.map((term) => ({ searchText: { contains: term } })),
  });
  return { OR: readings.map(holding) };
}

/** The orders at these places that pass the search's filters. */
async function* ordersAt(db: Db, search: Search, places: Place[]): AsyncGenerator<Order[]> {
  const { from, to, filters } = search;
  const bounds = [bound('gte', from), bound('lte', to)];
  const AND = [...bounds.flatMap(({ range, filter }) => [range, filter]), ...filters];
  for (let start = 0; start < places.length; start += IDS_PER_READ, await nextTurn()) {
    const ids = places.slice(start, start + IDS_PER_READ).map(({ id }) => id);
    // Without the location, since SQLite would otherwise walk all of its orders.
    const rows = await db.order.findMany({ where: { id: { in: ids }, AND } });
    const byId = new Map(rows.map((row) => [row.id, row]));
    yield ids.flatMap((id) => byId.get(id) ?? []);
  }
}

/**
 * Yields the orders whose search text holds every term of one reading, newest first. The index only
 * says where to look. Each order then passes the same filters as in a scan, so the two agree.
 */
export async function* searchOrders(
  scope: Scope,
  search: Search,
  readings: string[][],
): AsyncGenerator<Order[]> {
  const { app } = scope;
  const scan = { ...search, direction: 'desc' as const };
  if (readings.some((terms) => terms.length === 0)) return yield* scanOrders(app.db, scan);
  scan.filters = [...search.filters, holdingOneOf(readings)];

  const { rows, next } = await scanWindow(app.db, scan, NEWEST_ROWS);
  yield rows;
  let before = next;
  if (before && (await getSearchIndex(scope)).state === 'ready') {
    const { locationId, from, batchSize } = search;
    const since = bound('gte', from).time;
    for (const limit of [batchSize, ...FURTHER_MATCHES]) {
      const places: Place[] = await lookUp(app, { locationId, readings, before, since, limit });
      yield* ordersAt(app.db, scan, places);
      before = places[limit - 1];
      if (!before) return;
    }
  }
  // Either there is no index, or the words are so common that a scan applies the filters faster.
  if (before) yield* scanOrders(app.db, { ...scan, after: before });
}
