import { setTimeout as sleep } from 'node:timers/promises';
import { businessDayOf } from '@/lib/domain/business-day';
import type { App } from '../../platform/context';
import type { DailyTotals } from '../../platform/db/client';
import type { InFlight } from '../../platform/jobs/in-flight';
import { packedDays } from './packed-orders';
import { DETAILED } from './read-totals';

/** So that a day which was just edited never waits behind years of older ones. */
const DAYS_PER_RUN = 200;
/** Long enough for a move that arrived during one day's work to finish before the next. */
const PAUSE_MS = 15;

type Day = Pick<DailyTotals, 'locationId' | 'businessDay'>;

/** Newest first. Today is left out, as its next move would clear it again. */
async function dueDays({ db, now }: App): Promise<Day[]> {
  const locations = await db.location.findMany({
    select: { id: true, timeZone: true, dayStartsAt: true },
  });
  const todayAt = new Map(locations.map((place) => [place.id, businessDayOf(now(), place)]));
  const due = await db.dailyTotals.findMany({
    where: { isDue: true },
    select: { locationId: true, businessDay: true },
    orderBy: { businessDay: 'desc' },
    take: DAYS_PER_RUN + locations.length,
  });
  return due.filter(({ locationId, businessDay }) => businessDay !== todayAt.get(locationId));
}

/**
 * Takes no lock. The day's version is read before its orders, and any write that the totals could
 * have missed raises it, so they are then not stored and the day stays due.
 */
async function storeDay(app: App, day: Day): Promise<void> {
  const { dailyTotals } = app.db;
  const due = await dailyTotals.findUnique({
    where: { locationId_businessDay: day, isDue: true },
    select: { version: true },
  });
  if (!due) return;
  const { columns, totalsOf } = DETAILED;
  for await (const [, facts] of packedDays(app, day.locationId, [day.businessDay], columns)) {
    const { period, breakdowns } = totalsOf(facts);
    await dailyTotals.updateMany({
      where: { ...day, version: due.version },
      data: {
        isDue: false,
        period: JSON.stringify(period),
        breakdowns: JSON.stringify(breakdowns),
      },
    });
  }
}

/** Adds up days that have ended, or have changed since they were last added up. */
export async function storeDailyTotals(
  app: App,
  _inFlight?: InFlight,
  stopping?: AbortSignal,
): Promise<void> {
  for (const [index, day] of (await dueDays(app)).entries()) {
    if (index > 0) await sleep(PAUSE_MS);
    if (stopping?.aborted) return;
    await storeDay(app, day);
  }
}
