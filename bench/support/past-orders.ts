import { setImmediate as nextTurn } from 'node:timers/promises';
import { addDays, businessDayOf } from '@/lib/domain/business-day';
import { openApp } from '@/lib/server/app';
import { pastOrder } from '@/lib/server/features/sample/past-orders';
import { seededRandom } from '@/lib/server/features/sample/random';
import { readSettings } from '@/lib/server/platform/settings';

export const ORDERS_PER_DAY = 1000;
const DAY_MS = 86_400_000;

/**
 * Fills the days from `firstDaysAgo` to `lastDaysAgo`. Yesterday's orders are made one by one, and
 * the database copies them to each earlier day, which is a hundred times quicker.
 */
export async function addPastOrders(
  env: Record<string, string>,
  locationId: string,
  firstDaysAgo: number,
  lastDaysAgo: number,
): Promise<void> {
  const { db, close } = await openApp({ settings: readSettings(env), packageRoot: process.cwd() });
  const location = await db.location.findUniqueOrThrow({ where: { id: locationId } });
  const yesterday = addDays(businessDayOf(Date.now(), location), -1);
  if (firstDaysAgo === 1) {
    const random = seededRandom(1);
    const riders = ['Marco', 'Aisha', 'Dani'].map((name) => ({ id: name, name }));
    const placedAt = (n: number): Date => new Date(Date.parse(`${yesterday}T06:00Z`) + n * 30_000);
    await db.order.createMany({
      data: Array.from({ length: ORDERS_PER_DAY }, (_, n) =>
        pastOrder(location, placedAt(n), n, riders, random),
      ),
    });
  }

  const columns = Object.keys(db.order.fields);
  for (let shift = Math.max(1, firstDaysAgo - 1); shift < lastDaysAgo; shift++) {
    // Lets this process notice the connections that the servers close meanwhile.
    await nextTurn();
    const earlier = (name: string): string =>
      env.DATABASE_URL
        ? `"${name}" - INTERVAL '${shift * DAY_MS} milliseconds'`
        : `strftime('%Y-%m-%dT%H:%M:%f+00:00', "${name}", '-${shift} days')`;
    const changed: Record<string, string> = {
      id: `'d${shift}' || id`,
      trackingToken: `'d${shift}' || "trackingToken"`,
      businessDay: `'${addDays(yesterday, -shift)}'`,
      placedAt: earlier('placedAt'),
      finishedAt: earlier('finishedAt'),
    };
    await db.$executeRawUnsafe(
      `INSERT INTO "Order" (${columns.map((name) => `"${name}"`)}) SELECT ${columns.map((name) => changed[name] ?? `"${name}"`)}
       FROM "Order" WHERE "locationId" = '${locationId}' AND "businessDay" = '${yesterday}'`,
    );
  }
  // Autovacuum would have done this long before so many orders had been taken.
  if (env.DATABASE_URL) await db.$executeRawUnsafe('VACUUM ANALYZE "Order"');
  await close();
}
