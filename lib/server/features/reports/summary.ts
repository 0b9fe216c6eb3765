import { MAX_REPORT_DAYS } from '@/lib/api/limits';
import type { Comparison, DayRange, Period, Summary } from '@/lib/api/reports';
import { addDays, businessDayOf, daysBetween } from '@/lib/domain/business-day';
import type { App, Scope } from '../../platform/context';
import type { Location } from '../../platform/db/client';
import { invalid, isRefusal, type Outcome, type Refusal } from '../../platform/refusal';
import { BreakdownTally } from './breakdown-tally';
import { PeriodTally } from './period-tally';
import { BRIEF, DETAILED, readTotals } from './read-totals';

const USUAL_DAYS = 7;

function daysIn({ now }: App, location: Location, range: DayRange): string[] | Refusal {
  const to = range.to ?? businessDayOf(now(), location);
  const from = range.from ?? addDays(to, 1 - USUAL_DAYS);
  const length = daysBetween(from, to) + 1;
  if (length < 1) return invalid('from', 'Must not be after "to"');
  if (length > MAX_REPORT_DAYS)
    return invalid('from', `A report covers at most ${MAX_REPORT_DAYS} days`);
  return Array.from({ length }, (_, index) => addDays(from, index));
}

async function periodOf(app: App, location: Location, days: string[]): Promise<Period> {
  const tally = new PeriodTally(location.currency);
  for await (const [day, { period }] of readTotals(app, location.id, days, BRIEF))
    tally.addDay(day, period);
  return tally.result();
}

export async function getSummary({ app, location }: Scope, range: DayRange): Outcome<Summary> {
  const days = daysIn(app, location, range);
  if (isRefusal(days)) return days;
  const { currency } = location;
  const [tally, breakdowns] = [new PeriodTally(currency), new BreakdownTally(currency)];
  for await (const [day, totals] of readTotals(app, location.id, days, DETAILED)) {
    tally.addDay(day, totals.period);
    breakdowns.addDay(totals.breakdowns);
  }
  const period = tally.result();
  const [slowest] = period.stages
    .filter(({ orders }) => orders > 0)
    .sort((a, b) => Number(b.medianSeconds) - Number(a.medianSeconds));
  return {
    ...period,
    currency,
    previous: await periodOf(
      app,
      location,
      days.map((day) => addDays(day, -days.length)),
    ),
    slowestStage: slowest?.stage ?? null,
    ...breakdowns.result(),
  };
}

/** Each by its own business days and in its own currency. */
export async function compareLocations(app: App, range: DayRange): Outcome<Comparison> {
  const locations: Comparison['locations'] = [];
  for (const location of await app.db.location.findMany({ orderBy: { name: 'asc' } })) {
    const days = daysIn(app, location, range);
    if (isRefusal(days)) return days;
    const { slug, name, currency } = location;
    const isSample = location.sampleLanguage !== null;
    locations.push({ slug, name, currency, isSample, ...(await periodOf(app, location, days)) });
  }
  return { locations };
}
