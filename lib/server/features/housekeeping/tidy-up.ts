import { DAY_MS } from '@/lib/domain/time';
import type { App } from '../../platform/context';
import { NO_POSITION, POSITION_KEPT_MS } from '../riders/position-buffer';

const EVENTS_KEPT_MS = DAY_MS;
const DELIVERIES_KEPT_MS = 14 * DAY_MS;
const JOBS_KEPT_MS = 7 * DAY_MS;
export const REPLIES_KEPT_MS = 7 * DAY_MS;

/** Deletes what has served its purpose. Orders and their history are never touched. */
export async function tidyUp({ db, now }: App): Promise<void> {
  const olderThan = (ageMs: number): { lt: Date } => ({ lt: new Date(+now() - ageMs) });
  await db.event.deleteMany({ where: { at: olderThan(EVENTS_KEPT_MS) } });
  await db.idempotencyRecord.deleteMany({ where: { at: olderThan(REPLIES_KEPT_MS) } });
  await db.rider.updateMany({
    where: { reportedAtMs: { lt: +now() - POSITION_KEPT_MS } },
    data: NO_POSITION,
  });
  await db.job.deleteMany({
    where: { status: { not: 'pending' }, runAt: olderThan(JOBS_KEPT_MS) },
  });
  await db.channelMessage.deleteMany({
    where: {
      status: { in: ['applied', 'held', 'ignored', 'test', 'too_old'] },
      at: olderThan(DELIVERIES_KEPT_MS),
    },
  });
  // An address that still fails keeps its count of attempts, as it is tried again within the day.
  await db.addressLookup.deleteMany({ where: { askAgainAt: olderThan(DAY_MS) } });
  await db.device.deleteMany({ where: { codeExpiresAt: olderThan(0) } });
  await db.session.deleteMany({ where: { expiresAt: olderThan(0) } });
  await db.attempt.deleteMany({ where: { expire: olderThan(0) } });
}
