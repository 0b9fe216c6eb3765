import { CHANGED_STAY_MS } from '@/lib/domain/board-window';
import { businessDayOf } from '@/lib/domain/business-day';
import type { Change } from '../../platform/context';

/** An open order has it, or a finished one whose ticket is still in front of the cooks. */
async function isInUse(
  { tx, location, now }: Change,
  displayNumber: string,
  ownId = '',
): Promise<boolean> {
  const recent = await tx.order.findMany({
    where: {
      locationId: location.id,
      displayNumber,
      finishedAt: { gt: new Date(+now - CHANGED_STAY_MS) },
    },
    select: { id: true, isTicketChanged: true },
  });
  if (recent.some(({ id, isTicketChanged }) => isTicketChanged && id !== ownId)) return true;
  const where = { locationId: location.id, displayNumber, finishedAt: null };
  return (await tx.order.findFirst({ where, select: { id: true } })) !== null;
}

/** The day's next number that is not in use. */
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
    if (!(await isInUse(change, String(last)))) return String(last);
  }
}

/** A number that the customer knows already: as it is or, if it is in use, as "12-2". */
export async function freeDisplayNumber(
  change: Change,
  wanted: string,
  ownId?: string,
): Promise<string> {
  if (!(await isInUse(change, wanted, ownId))) return wanted;
  const alike = await change.tx.order.findMany({
    where: { locationId: change.location.id, finishedAt: null },
    select: { displayNumber: true },
  });
  const taken = new Set(alike.map(({ displayNumber }) => displayNumber));
  let suffix = 2;
  while (taken.has(`${wanted}-${suffix}`) || (await isInUse(change, `${wanted}-${suffix}`)))
    suffix++;
  return `${wanted}-${suffix}`;
}
