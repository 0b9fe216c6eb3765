import type { Tracking } from '@/lib/api/tracking';
import { isTurnedAway, isUndecided } from '@/lib/domain/failed-delivery';
import { isFinished } from '@/lib/domain/order-status';
import { isOutForDelivery } from '@/lib/domain/runs';
import type { Scope } from '../../platform/context';
import type { Order } from '../../platform/db/client';
import { toOrderDto } from '../orders/order-view';
import { expectedTime } from './expected-time';
import { onTheRoad, type Live } from './on-the-road';
import { proofOf } from '../proof/read-proof';
import { isAheadOfKitchen } from '@/lib/domain/tickets';

const NOT_COMING: Live = { etaMs: null, position: null, destination: null, hasEarlierStop: false };

/** The rider's words and the reason for cancelling are the restaurant's, and are not passed on. */
function failureOf(order: Order): Tracking['failedDelivery'] {
  if (order.status === 'CANCELLED') return order.hadFailedDelivery ? 'CANCELLED' : null;
  return isUndecided(order) ? 'UNDECIDED' : toOrderDto(order).redelivery;
}

export async function getTracking(scope: Scope, order: Order): Promise<Tracking> {
  const { app, location } = scope;
  const rider =
    order.riderId && isOutForDelivery(order) && !isTurnedAway(order)
      ? await app.db.rider.findUnique({ where: { id: order.riderId } })
      : null;
  const { etaMs, ...live } = rider ? await onTheRoad(scope, order, rider) : NOT_COMING;
  const proof = await proofOf(app, order);
  const summary = toOrderDto(order);
  const { items, total, amountDue, promisedAt } = summary;
  return {
    // A dish that was added after Ready is still being prepared.
    status: isAheadOfKitchen(summary, 'DELIVERED') ? 'PREPARING' : order.status,
    ...(await expectedTime(scope, order, etaMs)),
    ...live,
    displayNumber: order.displayNumber,
    type: order.type,
    promisedAt,
    isDayOnly: order.isDayOnly,
    finishedAt: order.finishedAt?.toISOString() ?? null,
    failedDelivery: failureOf(order),
    isLeftAtDoor: proof.isLeftAtDoor,
    hasPhoto: proof.photoState === 'stored',
    items: items.map(({ name, quantity, modifiers }) => ({
      name,
      quantity,
      modifiers: modifiers.map((modifier) => ({ name: modifier.name, kind: modifier.kind })),
    })),
    currency: order.currency,
    total,
    amountDue: isFinished(order.status) ? 0 : amountDue,
    paymentMethod: order.paymentMethod,
    restaurant: { name: location.name, timeZone: location.timeZone, phone: location.phone },
    serverTime: app.now().toISOString(),
  };
}
