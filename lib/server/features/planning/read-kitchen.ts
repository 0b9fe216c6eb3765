import type { Kitchen } from '@/lib/domain/dispatch/kitchen-queue';
import { DAY_MS, SECOND_MS } from '@/lib/domain/time';
import type { Reading } from '../../platform/context';
import { reachedMs, type OpenOrder } from './open-orders';

const RECENT_ORDERS = 200;
const RECENT_MS = 14 * DAY_MS;

/** Works from the orders as they stand, so that an undone step teaches nothing. */
export async function readKitchen(
  { tx, location, now }: Reading,
  open: OpenOrder[],
): Promise<Kitchen> {
  const finished = await tx.order.findMany({
    where: { locationId: location.id, finishedAt: { gt: new Date(+now - RECENT_MS) } },
    select: { prepMinutes: true, startSeconds: true, cookSeconds: true },
    orderBy: { finishedAt: 'desc' },
    take: RECENT_ORDERS,
  });
  return {
    nowMs: +now,
    capacity: location.capacity,
    waitMinutes: location.waitMinutes,
    queue: open
      .filter((order) => reachedMs(order, 'READY') === null)
      .map((order) => ({
        id: order.id,
        queuedMs: Math.max(
          Number(order.releaseAt ?? order.releasedAt),
          reachedMs(order, 'CONFIRMED') ?? reachedMs(order, 'RECEIVED') ?? +now,
        ),
        startedMs: reachedMs(order, 'PREPARING'),
        prepMinutes: order.prepMinutes,
        isUrgent: order.priority === 'HIGH',
      })),
    history: finished.flatMap(({ prepMinutes, startSeconds, cookSeconds }) =>
      startSeconds === null || cookSeconds === null
        ? []
        : { prepMinutes, waitMs: startSeconds * SECOND_MS, cookMs: cookSeconds * SECOND_MS },
    ),
  };
}
