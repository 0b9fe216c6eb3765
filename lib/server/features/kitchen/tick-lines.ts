import { isDeepStrictEqual } from 'node:util';
import type { OrderDto, OrderListDto } from '@/lib/api/order';
import { changesAt, isWithCooks, missingLines } from '@/lib/domain/tickets';
import {
  isRecall,
  sighted,
  stepsAfterTick,
  ticked,
  type Sighting,
  type Tick,
} from '@/lib/domain/ticks';
import type { Change, Scope } from '../../platform/context';
import type { Order } from '../../platform/db/client';
import { isRefusal, type Outcome } from '../../platform/refusal';
import { changeOrder, staleStatus, saveOrder } from '../orders/change-order';
import { applyMove } from '../orders/move-order';
import { toOrderDto } from '../orders/order-view';
import { applyUndo } from '../orders/undo-move';

/** A mark can be acknowledged whatever has become of the order. A tick needs something to cook. */
function isTickable(order: OrderListDto, { lineIds, isDone }: Tick): boolean {
  if (isDone === undefined || order.status === 'READY') return true;
  if (order.status !== 'PICKED_UP') return isWithCooks({ ...order, releaseAt: null });
  const late = [...missingLines(order), ...order.items.filter((line) => line.isAfterReady)];
  return late.some(({ id }) => lineIds.includes(id));
}

async function takeSteps(
  change: Change,
  before: Order,
  saved: Order,
  isDone?: boolean,
): Outcome<Order> {
  const tickedLineIds = toOrderDto(before).items.flatMap(({ id, doneAt }) => (doneAt ? [] : id));
  let row = saved;
  for (const to of stepsAfterTick(toOrderDto(saved), isDone)) {
    const moved = await applyMove(change, row, { from: row.status, to }, tickedLineIds);
    if (isRefusal(moved)) return moved;
    row = moved;
  }
  return row;
}

/** Ticks start an order and make it ready. Unticking a ready order recalls it. */
export function tickLines(scope: Scope, id: string, tick: Tick): Outcome<OrderDto> {
  return changeOrder(scope, id, async (change, row) => {
    const order = toOrderDto(row);
    if (!isTickable(order, tick)) return staleStatus(scope, row);
    const saved = await saveOrder(change, row, ticked(order, tick, change.now.toISOString()), null);
    return isRecall(order, tick)
      ? applyUndo(change, saved, { from: 'READY' })
      : takeSteps(change, row, saved, tick.isDone);
  });
}

/** Clears what a cook has read. The history says who acknowledged a change to the whole ticket. */
export function seeChanges(scope: Scope, id: string, sighting: Sighting): Outcome<OrderDto> {
  return changeOrder(scope, id, async (change, row) => {
    const order = toOrderDto(row);
    const marks = sighted(order, sighting);
    if (isDeepStrictEqual({ ...order, ...marks }, order)) return row;
    const fields = changesAt(order, sighting.station ?? null)
      .filter(({ version }) => version <= sighting.version)
      .map(({ kind }) => kind)
      .join(',');
    const saved = await saveOrder(
      change,
      row,
      marks,
      fields ? { type: 'acknowledged', fields } : null,
    );
    return takeSteps(change, row, saved);
  });
}
