import type { BoardDto } from '@/lib/api/board';
import { CHANGED_STAY_MS, FINISHED_STAY_MS, MAX_FINISHED_SHOWN } from '@/lib/domain/board-window';
import { may } from '@/lib/domain/roles';
import type { Scope } from '../../platform/context';
import { toLocationDto } from '../locations/location-view';
import { summaryFor } from '../orders/order-view';
import { listRiders } from '../riders/roster';

/**
 * The seq was read with the location, before the orders, so the orders are at least that new. A
 * change that lands between these reads is made good by its event.
 */
export async function getBoard(scope: Scope): Promise<BoardDto> {
  const { app, location, actor } = scope;
  const locationId = location.id;
  const now = app.now();
  const open = await app.db.order.findMany({ where: { locationId, finishedAt: null } });
  const unacknowledged = await app.db.order.findMany({ where: { locationId, alert: 'CANCELLED' } });
  const changed = await app.db.order.findMany({
    where: {
      locationId,
      isTicketChanged: true,
      finishedAt: { gt: new Date(+now - CHANGED_STAY_MS) },
    },
  });
  const finished = await app.db.order.findMany({
    where: { locationId, finishedAt: { gt: new Date(+now - FINISHED_STAY_MS) } },
    orderBy: { finishedAt: 'desc' },
    take: MAX_FINISHED_SHOWN,
  });
  const rows = new Map(
    [...open, ...unacknowledged, ...changed, ...finished].map((row) => [row.id, row]),
  );
  return {
    seq: location.seq,
    serverTime: now.toISOString(),
    location: toLocationDto(location),
    role: actor.role,
    riders: may(actor.role, 'operate') ? await listRiders(scope) : [],
    orders: [...rows.values()].map((row) => summaryFor(scope, row)),
  };
}
