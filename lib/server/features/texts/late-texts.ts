import { isTrueOf, LATE_BY_MS } from '@/lib/domain/texts/occasions';
import { HOUR_MS, MINUTE_MS } from '@/lib/domain/time';
import type { App, Scope } from '../../platform/context';
import type { Order } from '../../platform/db/client';
import { changeLocation } from '../../platform/write/change-location';
import { systemScope } from '../../platform/write/scope';
import { toOrderDto } from '../orders/order-view';
import { getArrival } from '../tracking/tracking';
import { queueText } from './queue-texts';
import { isOursToText, isSwitchedOn, readTexting } from './texting';

/** Further ahead of the promise than this, a forecast may still come right. */
const FORESIGHT_MS = 20 * MINUTE_MS;
/** An order that is open this long after its promise was most likely handed over and never tapped. */
const HINDSIGHT_MS = HOUR_MS;

/** The time on the customer's page, so that a text and its link agree. */
export async function expectedMsOf(scope: Scope, order: Order): Promise<number | null> {
  const { eta } = await getArrival(scope, order);
  return eta === null ? null : Date.parse(eta);
}

export function isRunningLate(order: Order, expectedMs: number | null, now: Date): boolean {
  // A promise no longer binds once the rider has found nobody at the door.
  const hasPromise = !order.isDayOnly && order.unusedDate === null && !order.hadFailedDelivery;
  // A partner's courier may have delivered it without our knowing.
  const isOutOfSight = order.status === 'PICKED_UP' && order.riderId === null;
  const lateMs = Math.max(expectedMs ?? 0, +now) - +order.promisedAt;
  return isTrueOf('late', toOrderDto(order)) && hasPromise && !isOutOfSight && lateMs >= LATE_BY_MS;
}

async function queueLateTextsAt(scope: Scope): Promise<void> {
  const { app, location } = scope;
  const texting = await readTexting({ tx: app.db, location });
  if (!texting || !isSwitchedOn(texting, location, 'late')) return;
  const now = app.now();
  const due = await app.db.order.findMany({
    where: {
      locationId: location.id,
      finishedAt: null,
      promisedAt: { gt: new Date(+now - HINDSIGHT_MS), lte: new Date(+now + FORESIGHT_MS) },
      texts: { none: { occasion: 'late' } },
    },
  });
  for (const order of due.filter((each) => isOursToText(texting, each))) {
    if (!isRunningLate(order, await expectedMsOf(scope, order), now)) continue;
    await changeLocation(scope, async (change) => {
      // Another server may have found it too.
      const isQueued = await change.tx.text.count({
        where: { orderId: order.id, occasion: 'late' },
      });
      if (!isQueued) await queueText(change, order.id, 'late');
    });
  }
}

export async function queueLateTexts(app: App): Promise<void> {
  const locations = await app.db.location.findMany({ where: { textSettings: { isNot: null } } });
  for (const location of locations) await queueLateTextsAt(systemScope(app, location));
}
