import type { OrderListDto } from '@/lib/api/order';
import type { Tracking } from '@/lib/api/tracking';
import { isTurnedAway, isUndecided } from '@/lib/domain/failed-delivery';
import { isFinished } from '@/lib/domain/order-status';
import { isOutForDelivery } from '@/lib/domain/runs';
import { isAheadOfKitchen } from '@/lib/domain/tickets';
import type { Scope } from '../../platform/context';
import type { Order } from '../../platform/db/client';
import { toOrderDto } from '../orders/order-view';
import { expectedTime } from './expected-time';
import { onTheRoad, type Live } from './on-the-road';
import { proofOf } from '../proof/read-proof';

type Arrival = Pick<Tracking, 'eta' | 'etaSource'> & Omit<Live, 'etaMs'>;

const NOT_COMING: Live = { etaMs: null, position: null, destination: null, hasEarlierStop: false };

/** The rider's words and the reason for cancelling are the restaurant's, and are not passed on. */
function failureOf(order: Order, { redelivery }: OrderListDto): Tracking['failedDelivery'] {
  if (order.status === 'CANCELLED') return order.hadFailedDelivery ? 'CANCELLED' : null;
  return isUndecided(order) ? 'UNDECIDED' : redelivery;
}

/** When the order should come and, once a rider is bringing it, what may be seen of them. */
export async function getArrival(scope: Scope, order: Order): Promise<Arrival> {
  const rider =
    order.riderId && isOutForDelivery(order) && !isTurnedAway(order)
      ? await scope.app.db.rider.findUnique({ where: { id: order.riderId } })
      : null;
  const { etaMs, ...live } = rider ? await onTheRoad(scope, order, rider) : NOT_COMING;
  return { ...(await expectedTime(scope, order, etaMs)), ...live };
}

export async function getTracking(scope: Scope, order: Order): Promise<Tracking> {
  const { app, location } = scope;
  const proof = await proofOf(app, order);
  const summary = toOrderDto(order);
  const { items, total, amountDue, promisedAt } = summary;
  return {
    // A dish that was added after Ready is still being prepared.
    status: isAheadOfKitchen(summary, 'DELIVERED') ? 'PREPARING' : order.status,
    ...(await getArrival(scope, order)),
    displayNumber: order.displayNumber,
    type: order.type,
    promisedAt,
    isDayOnly: order.isDayOnly,
    finishedAt: order.finishedAt?.toISOString() ?? null,
    failedDelivery: failureOf(order, summary),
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
