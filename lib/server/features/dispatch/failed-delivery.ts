import type { DeliveryDecision } from '@/lib/api/failed-delivery';
import type { OrderDto } from '@/lib/api/order';
import { NO_FAILURE } from '@/lib/domain/failed-delivery';
import type { Change, Scope } from '../../platform/context';
import type { Order } from '../../platform/db/client';
import { invalid, isRefusal, type Outcome } from '../../platform/refusal';
import { NO_RIDER, stopNumberAt } from '../orders/carrier';
import {
  changeOrder,
  conflict,
  findUnseenEntry,
  saveOrder,
  staleStatus,
  type OrderUpdate,
} from '../orders/change-order';
import { applyEdit } from '../orders/edit-order';
import { toOrderDto } from '../orders/order-view';

const DECISION_TYPES = ['undelivered', 'trying_again', 'coming_back'];

/** Puts an order at one end of its rider's run. A partner's courier has no run. */
async function stopAt({ tx }: Change, row: Order, end: 'first' | 'last'): Promise<OrderUpdate> {
  if (!row.riderId) return {};
  return {
    stopNumber: await stopNumberAt(end, tx, { id: row.riderId, locationId: row.locationId }),
  };
}

/** A decision ends the problem and its alarm. Another alert, such as a shop's edit, still rings. */
function decided({ alert }: Order): OrderUpdate {
  return { ...NO_FAILURE, hadFailedDelivery: true, alert: alert === 'UNDELIVERED' ? null : alert };
}

/** The order stays with the rider, as their last stop, until the restaurant decides. */
export async function reportUndelivered(
  change: Change,
  row: Order,
  reason?: string | null,
): Outcome<Order> {
  if (row.status !== 'PICKED_UP') return staleStatus(change, row);
  if (!reason) return invalid('note', 'Say why the order could not be delivered');
  return saveOrder(
    change,
    row,
    {
      ...(await stopAt(change, row, 'last')),
      alert: 'UNDELIVERED',
      alertNote: reason,
      deliveryProblem: reason,
      redelivery: null,
      hadFailedDelivery: true,
    },
    { type: 'undelivered', reason },
  );
}

async function tryAgain(change: Change, row: Order): Promise<Order> {
  return saveOrder(
    change,
    row,
    { ...decided(row), ...(await stopAt(change, row, 'first')), redelivery: 'TRYING_AGAIN' },
    { type: 'trying_again' },
  );
}

async function bringBack(change: Change, seen: Order, promisedAt?: string): Outcome<Order> {
  if (promisedAt && Date.parse(promisedAt) <= +change.now)
    return invalid('promisedAt', 'The new time has passed already');
  const row = promisedAt ? await applyEdit(change, seen, { promisedAt }) : seen;
  if (isRefusal(row)) return row;
  return saveOrder(
    change,
    row,
    {
      ...decided(row),
      ...(await stopAt(change, row, 'last')),
      redelivery: 'COMING_BACK',
      isPostponed: promisedAt !== undefined,
    },
    { type: 'coming_back' },
  );
}

/** It is READY only now, so that no other rider is sent for food that is still on the road. */
export async function markBack(change: Change, row: Order): Outcome<Order> {
  if (row.status !== 'PICKED_UP') return staleStatus(change, row);
  if (row.redelivery !== 'COMING_BACK')
    return conflict(change, row, 'stale', `Order ${row.displayNumber} is not coming back.`);
  return saveOrder(
    change,
    row,
    {
      status: 'READY',
      steps: stepsBackToReady(row),
      rank: null,
      ...NO_RIDER,
      redelivery: 'BACK',
    },
    { type: 'came_back', from: 'PICKED_UP', to: 'READY', riderName: row.riderName },
  );
}

/** An order that was entered as already on the road has no step before that. */
function stepsBackToReady(row: Order): OrderDto['steps'] {
  const { steps } = toOrderDto(row);
  const earlier = steps.slice(0, -1);
  return earlier.at(-1)?.status === 'READY'
    ? earlier
    : [...earlier, { status: 'READY', at: row.placedAt.toISOString(), isImplied: true }];
}

/** It needs no report from the rider, who may have rung instead. Deciding again corrects a slip. */
export function decideDelivery(
  scope: Scope,
  id: string,
  { decision, promisedAt, version }: DeliveryDecision,
): Outcome<OrderDto> {
  return changeOrder(scope, id, async (change, row) => {
    if (row.status !== 'PICKED_UP') return staleStatus(change, row);
    const unseen = await findUnseenEntry(change, { id, version }, [
      { type: { in: DECISION_TYPES } },
      { to: { not: null } },
    ]);
    if (unseen) {
      const detail = `${unseen.actor} has changed order ${row.displayNumber} meanwhile.`;
      return conflict(change, row, 'stale', detail);
    }
    if (decision === 'try_again') return tryAgain(change, row);
    return decision === 'bring_back' ? bringBack(change, row, promisedAt) : markBack(change, row);
  });
}
