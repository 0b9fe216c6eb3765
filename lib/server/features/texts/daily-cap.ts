import { businessDayOf } from '@/lib/domain/business-day';
import type { Change, Reading } from '../../platform/context';
import { renewNotice } from '../notices/notices';

export async function countToday({ tx, location, now }: Reading): Promise<number> {
  const row = await tx.textSettings.findUnique({ where: { locationId: location.id } });
  return row?.countedDay === businessDayOf(now, location) ? row.count : 0;
}

/** Counts a text before it goes, or says that it may not. The lock keeps two servers within the cap. */
export async function countText(change: Change, dailyCap: number): Promise<boolean> {
  const { tx, location, now } = change;
  const [where, day] = [{ locationId: location.id }, businessDayOf(now, location)];
  const count = await countToday(change);
  if (count < dailyCap) {
    await tx.textSettings.update({ where, data: { countedDay: day, count: count + 1 } });
    return true;
  }
  const { cappedDay } = await tx.textSettings.findUniqueOrThrow({ where });
  if (cappedDay !== day) {
    await tx.textSettings.update({ where, data: { cappedDay: day } });
    await renewNotice(change, { kind: 'texts_capped', subject: String(dailyCap) });
  }
  return false;
}

/** For a text that was counted at `countedAt`, and certainly did not go. */
export async function uncountText({ tx, location }: Change, countedAt: Date): Promise<void> {
  await tx.textSettings.updateMany({
    where: {
      locationId: location.id,
      countedDay: businessDayOf(countedAt, location),
      count: { gt: 0 },
    },
    data: { count: { decrement: 1 } },
  });
}
