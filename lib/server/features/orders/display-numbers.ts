import { businessDayOf } from '@/lib/domain/business-day';
import type { Change } from '../../platform/context';

async function isOpenAs({ tx, location }: Change, displayNumber: string): Promise<boolean> {
  const where = { locationId: location.id, displayNumber, finishedAt: null };
  return (await tx.order.findFirst({ where, select: { id: true } })) !== null;
}

/** The day's next number that no open order has. */
export async function nextDisplayNumber(change: Change): Promise<string> {
  const { tx, location, now } = change;
  // Counted by the day of arrival, so that two orders taken in one service never share a number.
  const key = { locationId: location.id, businessDay: businessDayOf(now, location) };
  for (;;) {
    const { last } = await tx.dayCounter.upsert({
      where: { locationId_businessDay: key },
      create: { ...key, last: 1 },
      update: { last: { increment: 1 } },
    });
    if (!(await isOpenAs(change, String(last)))) return String(last);
  }
}

/** A number that the customer knows already: as it is or, if an open order has it, as "12-2". */
export async function freeDisplayNumber(change: Change, wanted: string): Promise<string> {
  if (!(await isOpenAs(change, wanted))) return wanted;
  const alike = await change.tx.order.findMany({
    where: { locationId: change.location.id, finishedAt: null },
    select: { displayNumber: true },
  });
  const taken = new Set(alike.map(({ displayNumber }) => displayNumber));
  let suffix = 2;
  while (taken.has(`${wanted}-${suffix}`)) suffix++;
  return `${wanted}-${suffix}`;
}
