import { isDeepStrictEqual } from 'node:util';
import type { OrderDto } from '@/lib/api/order';
import type { OrderChanges, OrderEdit } from '@/lib/api/order-input';
import type { Priority } from '@/lib/domain/order-kinds';
import { isFinished, isInProgress } from '@/lib/domain/order-status';
import { searchTextOf } from '@/lib/domain/search';
import type { Order } from '../db/client';
import { invalid, isRefusal, type Outcome } from '../refusal';
import { NO_RIDER } from '../riders/assign-rider';
import type { Change } from '../write/change-location';
import type { Scope } from '../write/scope';
import { changeOrder, conflict, saveOrder } from './change-order';
import { columnsOf, CONTENT_FIELDS, withChanges } from './order-content';
import { toOrderDto } from './order-view';

export async function applyEdit(change: Change, row: Order, changes: OrderChanges): Outcome<Order> {
  if (isFinished(row.status)) {
    const detail = `Order ${row.displayNumber} is finished. Undo its last step to edit it.`;
    return conflict(change, row, 'order_finished', detail);
  }
  const before = toOrderDto(row);
  const after = withChanges(before, changes);
  if (isRefusal(after)) return after;
  if (row.status === 'PICKED_UP' && after.type !== 'DELIVERY') {
    return invalid('type', 'The order is out for delivery; undo the pick-up first');
  }

  if (row.status === 'PICKED_UP' && !after.courierName && !row.riderId) {
    return invalid('courierName', 'The order is out for delivery, so it needs a courier');
  }

  const fields = CONTENT_FIELDS.filter((field) => !isDeepStrictEqual(before[field], after[field]));
  if (fields.length === 0) return row;
  const isResorted = fields.includes('priority') || fields.includes('promisedAt');
  return saveOrder(
    change,
    row,
    {
      ...columnsOf(after),
      searchText: searchTextOf({ ...before, ...after }),
      rank: isResorted ? null : row.rank,
      geocodedAt: after.address.text === before.address.text ? row.geocodedAt : null,
      ...((after.type !== 'DELIVERY' || after.courierName !== null) && NO_RIDER),
      ...(change.actor.isOutside &&
        isInProgress(row.status) && { alert: 'EDITED', alertNote: null }),
    },
    { type: 'edited', fields: fields.join(',') },
  );
}

export function editOrder(scope: Scope, id: string, edit: OrderEdit): Outcome<OrderDto> {
  const { version, ...changes } = edit;
  return changeOrder(scope, id, async (change, row) =>
    row.version === version
      ? applyEdit(change, row, changes)
      : conflict(
          scope,
          row,
          'stale',
          `Order ${row.displayNumber} changed since version ${version}.`,
        ),
  );
}

export function setPriority(scope: Scope, id: string, priority: Priority): Outcome<OrderDto> {
  return changeOrder(scope, id, (change, row) => applyEdit(change, row, { priority }));
}
