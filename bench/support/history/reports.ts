import { addDays } from '@/lib/domain/business-day';
import { must } from '../../../tests/support/api-client';
import { inParallel, median, rounded, timed } from '../figures';
import { residentMb } from '../memory';
import { movesDuring } from '../moves';
import { ORDERS_PER_DAY } from './past-orders';
import type { Restaurant } from './restaurant';

const REPEATS = 5;
const DISTURBING_MS = 10_000;

/** Each ends today, and checks that it counted every order. */
function reportsOf({
  size,
  owner,
  reader,
  today,
  placedToday,
}: Restaurant): Record<string, () => Promise<void>> {
  const range = (days: number): string => `from=${addDays(today, 1 - days)}&to=${today}`;
  const pastDays = (days: number): number => Math.min(size / ORDERS_PER_DAY, days - 1);
  function check(counts: { orders: number }[], fullDays: number): void {
    const counted = counts.reduce((sum, { orders }) => sum + orders, 0);
    if (counted !== fullDays * ORDERS_PER_DAY + placedToday)
      throw new Error(`A report counted ${counted} orders`);
  }
  const summary = (days: number) => async () =>
    check([await must(reader.get(`/reports/summary?${range(days)}`))], pastDays(days));
  return {
    '30 days': summary(30),
    'A year': summary(365),
    async 'A year, comparing locations'() {
      const { locations } = await must(owner.get(`/reports/locations?${range(365)}`));
      check(locations, pastDays(365) + Math.floor(pastDays(365) / 10));
    },
  };
}

/** For the moves' sake, each is also asked for again and again, as soon as it has answered. */
export async function timeReports(restaurant: Restaurant): Promise<object[]> {
  const rows = [];
  for (const [name, report] of Object.entries(reportsOf(restaurant))) {
    const firstMs = rounded(await timed(report));
    const repeatedMs = rounded(median(await inParallel(REPEATS, 1, () => timed(report))));
    const { moveP95Ms } = await movesDuring(restaurant, async () => {
      for (const end = performance.now() + DISTURBING_MS; performance.now() < end;) await report();
    });
    rows.push({ size: restaurant.size, name, firstMs, repeatedMs, moveP95Ms });
  }
  return rows;
}

/** Exports the latest tenth of the past orders. */
export async function timeExport(restaurant: Restaurant): Promise<object> {
  const { size, server, reader, today } = restaurant;
  const range = `from=${addDays(today, -size / ORDERS_PER_DAY / 10)}&to=${addDays(today, -1)}`;
  let peakMb = 0;
  const figures = await movesDuring(restaurant, async () => {
    for await (const chunk of (await reader.open('GET', `/exports/orders.csv?${range}`)).body)
      if (chunk.length > 0) peakMb = Math.max(peakMb, residentMb(server.pid));
  });
  return { size, ...figures, peakMb: rounded(peakMb) };
}
