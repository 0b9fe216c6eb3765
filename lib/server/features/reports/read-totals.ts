import { setImmediate as nextTurn } from 'node:timers/promises';
import type { App } from '../../platform/context';
import { breakdownTotalsOf, type BreakdownTotals } from './breakdown-tally';
import { DETAILED_FACT, FACT } from './facts';
import { packedDays, type Packable, type PackedOrder } from './packed-orders';
import { periodTotalsOf, type PeriodTotals } from './period-tally';

/** Few enough that reading and adding them up never keeps a move waiting. */
const DAYS_AT_ONCE = 62;

interface DayTotals {
  period: PeriodTotals;
  breakdowns: BreakdownTotals;
}
type Part = keyof DayTotals;

/** Which parts of a day's totals are wanted, and how its orders give them. */
interface Depth<Wanted extends Part, Column extends Packable> {
  parts: Wanted[];
  columns: readonly Column[];
  totalsOf: (facts: PackedOrder<Column>[]) => Pick<DayTotals, Wanted>;
}

export const BRIEF: Depth<'period', (typeof FACT)[number]> = {
  parts: ['period'],
  columns: FACT,
  totalsOf: (facts) => ({ period: periodTotalsOf(facts) }),
};

export const DETAILED: Depth<Part, (typeof DETAILED_FACT)[number]> = {
  parts: ['period', 'breakdowns'],
  columns: DETAILED_FACT,
  totalsOf: (facts) => ({ period: periodTotalsOf(facts), breakdowns: breakdownTotalsOf(facts) }),
};

async function storedTotals<Wanted extends Part>(
  { db }: App,
  locationId: string,
  days: string[],
  parts: Wanted[],
): Promise<Map<string, Pick<DayTotals, Wanted>>> {
  const wants = (part: Part): boolean => parts.some((wanted) => wanted === part);
  const rows = await db.dailyTotals.findMany({
    where: { locationId, businessDay: { gte: days[0], lte: days.at(-1) }, period: { not: null } },
    select: { businessDay: true, period: wants('period'), breakdowns: wants('breakdowns') },
  });
  return new Map(
    rows.map((row) => {
      const parsed = parts.map((part: Part) => [part, JSON.parse(String(row[part]))]);
      return [row.businessDay, Object.fromEntries(parsed)];
    }),
  );
}

async function daysWithOrders({ db }: App, locationId: string, days: string[]): Promise<string[]> {
  if (days.length === 0) return [];
  const groups = await db.order.groupBy({
    by: ['businessDay'],
    where: { locationId, businessDay: { in: days } },
  });
  return groups.map(({ businessDay }) => businessDay);
}

/**
 * The totals of each of some consecutive days, in turn. A day that has none stored, such as today,
 * is added up from its orders, so the answer never depends on what has been stored.
 */
export async function* readTotals<Wanted extends Part, Column extends Packable>(
  app: App,
  locationId: string,
  allDays: string[],
  { parts, columns, totalsOf }: Depth<Wanted, Column>,
): AsyncGenerator<[businessDay: string, totals: Pick<DayTotals, Wanted>]> {
  const nothing = totalsOf([]);
  for (let start = 0; start < allDays.length; start += DAYS_AT_ONCE, await nextTurn()) {
    const days = allDays.slice(start, start + DAYS_AT_ONCE);
    const totals = await storedTotals(app, locationId, days, parts);
    const unstored = days.filter((day) => !totals.has(day));
    const toAddUp = await daysWithOrders(app, locationId, unstored);
    for await (const [day, facts] of packedDays(app, locationId, toAddUp, columns))
      totals.set(day, totalsOf(facts));
    for (const day of days) yield [day, totals.get(day) ?? nothing];
  }
}
