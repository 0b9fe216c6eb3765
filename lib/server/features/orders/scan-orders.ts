import { setImmediate as nextTurn } from 'node:timers/promises';
import { DAY_MS } from '@/lib/domain/time';
import type { Db, Order, Prisma } from '../../platform/db/client';

/** Few enough rows that SQLite, which serves one query at a time, never keeps a move waiting. */
const WINDOW_ROWS = 4000;
/** A business day lies within this of its UTC date, in any zone and whenever it starts. */
const DAY_SLACK_MS = 2 * DAY_MS;

export type Place = Pick<Order, 'placedAt' | 'id'>;
type Where = Prisma.OrderWhereInput;

export interface Scan {
  locationId: string;
  /** Business days or times of placing, inclusive. */
  from?: string;
  to?: string;
  filters: Where[];
  direction: 'asc' | 'desc';
  after?: Place;
  batchSize: number;
}

export function cursorOf({ placedAt, id }: Place): string {
  return `${+placedAt}-${id}`;
}

export function placeOf(cursor: string | undefined): Place | undefined {
  const [ms, id] = cursor?.split('-') ?? [];
  return id ? { placedAt: new Date(Number(ms)), id } : undefined;
}

function bound(side: 'gte' | 'lte', dayOrInstant?: string): { range: Where; filter: Where } {
  if (!dayOrInstant) return { range: {}, filter: {} };
  const isDay = !dayOrInstant.includes('T');
  const slackMs = isDay ? (side === 'gte' ? -DAY_SLACK_MS : DAY_SLACK_MS) : 0;
  return {
    range: { placedAt: { [side]: new Date(Date.parse(dayOrInstant) + slackMs) } },
    filter: isDay ? { businessDay: { [side]: dayOrInstant } } : {},
  };
}

/** The orders beyond a place in one direction, with or without the one at that place. */
export function beyond(
  place: Place | null | undefined,
  strict: 'gt' | 'lt',
  isIncluded = false,
): Where {
  if (!place) return {};
  const { placedAt, id } = place;
  return {
    placedAt: { [`${strict}e`]: placedAt },
    OR: [
      { placedAt: { [strict]: placedAt } },
      { id: { [isIncluded ? `${strict}e` : strict]: id } },
    ],
  };
}

/** Walks a location's orders by time of placing, a window of the index at a time, and yields those that match. */
export async function* scanOrders(
  db: Db,
  { locationId, from, to, filters, direction, after, batchSize }: Scan,
): AsyncGenerator<Order[]> {
  const [onward, back] = direction === 'asc' ? (['gt', 'lt'] as const) : (['lt', 'gt'] as const);
  const [first, last] =
    direction === 'asc'
      ? [bound('gte', from), bound('lte', to)]
      : [bound('lte', to), bound('gte', from)];
  const orderBy = [{ placedAt: direction }, { id: direction }];

  for (let cursor = after; ; await nextTurn()) {
    // One bound for each side, since SQLite walks the index from whichever it meets first.
    const start = cursor ? beyond(cursor, onward) : first.range;
    const edge = await db.order.findFirst({
      where: { locationId, AND: [start, last.range] },
      select: { placedAt: true, id: true },
      orderBy,
      skip: WINDOW_ROWS,
    });
    const rows = await db.order.findMany({
      where: {
        locationId,
        AND: [
          start,
          edge ? beyond(edge, back, true) : last.range,
          first.range,
          first.filter,
          last.filter,
          ...filters,
        ],
      },
      orderBy,
      take: batchSize,
    });
    if (rows.length > 0) yield rows;
    const next = rows.length === batchSize ? rows.at(-1) : edge;
    if (!next) return;
    cursor = next;
  }
}
