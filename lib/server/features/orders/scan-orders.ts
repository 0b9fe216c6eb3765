import { setImmediate as nextTurn } from 'node:timers/promises';
import { DAY_MS } from '@/lib/domain/time';
import type { Db, Order, Prisma } from '../../platform/db/client';
import type { Place } from '../search/lookup';

/** Few enough rows that SQLite, which serves one query at a time, never keeps a move waiting. */
const WINDOW_ROWS = 4000;
/** A business day lies within this of its UTC date, in any zone and whenever it starts. */
const DAY_SLACK_MS = 2 * DAY_MS;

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

interface Bound {
  /** No order within the bound was placed beyond this. */
  time?: Date;
  range: Where;
  filter: Where;
}

export function bound(side: 'gte' | 'lte', dayOrInstant?: string): Bound {
  if (!dayOrInstant) return { range: {}, filter: {} };
  const isDay = !dayOrInstant.includes('T');
  const slackMs = isDay ? (side === 'gte' ? -DAY_SLACK_MS : DAY_SLACK_MS) : 0;
  const time = new Date(Date.parse(dayOrInstant) + slackMs);
  return {
    time,
    range: { placedAt: { [side]: time } },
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

/** The matches among the next few orders, and the place to go on from unless those were the last. */
export async function scanWindow(
  db: Db,
  { locationId, from, to, filters, direction, after, batchSize }: Scan,
  windowRows: number,
): Promise<{ rows: Order[]; next: Place | undefined }> {
  const [onward, back] = direction === 'asc' ? (['gt', 'lt'] as const) : (['lt', 'gt'] as const);
  const [first, last] =
    direction === 'asc'
      ? [bound('gte', from), bound('lte', to)]
      : [bound('lte', to), bound('gte', from)];
  const orderBy = [{ placedAt: direction }, { id: direction }];

  // One bound for each side, since SQLite walks the index from whichever it meets first.
  const start = after ? beyond(after, onward) : first.range;
  const edge = await db.order.findFirst({
    where: { locationId, AND: [start, last.range] },
    select: { placedAt: true, id: true },
    orderBy,
    skip: windowRows,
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
  return { rows, next: rows[batchSize - 1] ?? edge ?? undefined };
}

/** Walks a location's orders by time of placing, a window of the index at a time, and yields those that match. */
export async function* scanOrders(db: Db, scan: Scan): AsyncGenerator<Order[]> {
  for (let { after } = scan; ; await nextTurn()) {
    const { rows, next } = await scanWindow(db, { ...scan, after }, WINDOW_ROWS);
    if (rows.length > 0) yield rows;
    if (!next) return;
    after = next;
  }
}
