import { isDeepStrictEqual } from 'node:util';
import type { OrderDto, OrderListDto } from '@/lib/api/order';
import { CONTENT_FIELDS, type OrderChanges, type OrderEdit } from '@/lib/api/order-input';
import type { Priority } from '@/lib/domain/order-kinds';
import { isFinished, isInProgress, isUnstarted } from '@/lib/domain/order-status';
import type { Change, Scope } from '../../platform/context';
import type { Order } from '../../platform/db/client';
import { invalid, isRefusal, type Outcome } from '../../platform/refusal';
import { matchToMenu } from '../menu/match-lines';
import { NO_RIDER } from './carrier';
import { changeOrder, conflict, saveOrder, type OrderUpdate } from './change-order';
import { columnsOf, withChanges, type Content } from './order-content';
import { releaseAtFor } from './order-timing';
import { toOrderDto } from './order-view';
import { searchColumnsOf } from './search-columns';
import { travelMinutesFor } from '@/lib/domain/promise';

/** What an edit means for the cooks: stations, and when the order is due. */
async function kitchenColumns(
  change: Change,
  before: OrderListDto,
  after: Content,
  fields: string[],
): Promise<OrderUpdate> {
  const has = (...names: (keyof Content)[]): boolean => names.some((name) => fields.includes(name));
  const matched = has('items') ? await matchToMenu(change, after.items) : after;
  const timing = {
    promisedAt: after.promisedAt,
    prepMinutes: has('prepMinutes')
      ? after.prepMinutes
      : Math.max(after.prepMinutes, matched.prepMinutes),
    travelMinutes: has('type', 'address')
      ? travelMinutesFor(change.location, after)
      : before.travelMinutes,
  };
  return {
    prepMinutes: timing.prepMinutes,
    travelMinutes: timing.travelMinutes,
    items: matched.items,
    ...(has('promisedAt') && { isPostponed: releaseAtFor(change, timing) !== null }),
    ...(isUnstarted(before.status) &&
      (has('promisedAt') || before.releaseAt) && { releaseAt: releaseAtFor(change, timing) }),
  };
}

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

  if (row.status === 'PICKED_UP' && row.courierName && !after.courierName) {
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
      ...(await kitchenColumns(change, before, after, fields)),
      ...searchColumnsOf({ ...before, ...after }, change.location),
      rank: isResorted ? null : row.rank,
      geocodedAt: after.address.text === before.address.text ? row.geocodedAt : null,
      ...((after.type !== 'DELIVERY' || after.courierName !== null) && NO_RIDER),
      ...(change.actor.isOutside &&
        isInProgress(row.status) &&
        row.alert !== 'UNPAID' && { alert: 'EDITED', alertNote: null }),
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
