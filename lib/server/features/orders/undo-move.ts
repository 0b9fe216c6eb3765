import type { OrderDto, OrderListDto } from '@/lib/api/order';
import type { Undo } from '@/lib/api/order-input';
import { hasFailure } from '@/lib/domain/failed-delivery';
import { steppedBack } from '@/lib/domain/moves';
import { isFinished, type OrderStatus } from '@/lib/domain/order-status';
import { mayMoveTo } from '@/lib/domain/roles';
import type { Change, Scope } from '../../platform/context';
import type { HistoryEntry, Order } from '../../platform/db/client';
import { refuse, type Outcome } from '../../platform/refusal';
import { NO_RIDER, riderColumns, type Carrier } from './carrier';
import { changeOrder, conflict, staleStatus, saveOrder, type OrderUpdate } from './change-order';
import { freeDisplayNumber } from './display-numbers';
import { undoDoorstep } from './door-money';
import { releaseAtFor } from './order-timing';
import { toOrderDto } from './order-view';
import { searchColumnsOf } from './search-columns';
import type { UndoPoint } from './undo-point';

/** The move that is being taken back. An order that arrived part of the way along has none. */
interface UndoneMove {
  entry?: HistoryEntry;
  /** Empty for a move that version 0.1.0 made. */
  before: Partial<UndoPoint>;
  /** Whether someone has changed one of these since, which an undo must not overwrite. */
  isChangedSince: (...typesOrFields: string[]) => boolean;
}

function latestMove(history: HistoryEntry[], to: OrderStatus): UndoneMove {
  const entry = history.findLast((step) => step.type === 'moved' && step.to === to && !step.undone);
  const since = history
    .filter(({ version }) => version > (entry?.version ?? 0))
    .flatMap(({ type, fields }) => (type === 'edited' ? (fields?.split(',') ?? []) : type));
  return {
    entry,
    before: (entry?.before ?? {}) as Partial<UndoPoint>,
    isChangedSince: (...names) => names.some((name) => since.includes(name)),
  };
}

/** Whoever had the order before the move, unless that is a rider who has left since. */
async function carrierBefore(
  { tx }: Change,
  row: Order,
  { entry, before, isChangedSince }: UndoneMove,
  status: OrderStatus,
): Promise<Partial<Carrier>> {
  const isRestored =
    entry && row.status === 'PICKED_UP' && !isChangedSince('assigned', 'courierName');
  const { riderId, courierName } = isRestored
    ? { riderId: entry.riderIdBefore, courierName: entry.courierNameBefore }
    : row;
  const rider = riderId && (await tx.rider.findUnique({ where: { id: riderId, removedAt: null } }));
  // A rider whose shift has ended still has an order that goes back on the road.
  if (!rider || !(rider.isOnShift || status === 'PICKED_UP')) return { ...NO_RIDER, courierName };
  return rider.id === row.riderId ? {} : riderColumns(tx, rider, before.stopNumber ?? undefined);
}

/** An order that ticks made Ready goes back without those ticks, so the cooks have something to do. */
function linesBefore({ status, items }: OrderListDto, { before }: UndoneMove): OrderUpdate {
  if (status !== 'READY' || items.some(({ doneAt }) => !doneAt)) return {};
  const isUnticked = (id: string): boolean => before.tickedLineIds?.includes(id) ?? true;
  return { items: items.map((line) => (isUnticked(line.id) ? { ...line, doneAt: null } : line)) };
}

/** Finishing an order clears its alert and its problem. A pick-up that is undone settles both. */
function alertBefore(row: Order, { before }: UndoneMove): OrderUpdate {
  const { alert = null, deliveryProblem = null } = isFinished(row.status)
    ? before
    : { alert: row.alert === 'UNDELIVERED' ? null : row.alert };
  return { alert, alertNote: alert === 'UNDELIVERED' ? deliveryProblem : null, deliveryProblem };
}

/** Undoing the pick-up of a failed delivery says that it is back, not that it never left. */
function failureBefore(row: Order, { before }: UndoneMove): OrderUpdate {
  const hasFailed = row.status === 'PICKED_UP' && hasFailure(row);
  return { redelivery: hasFailed ? 'BACK' : (before.redelivery ?? null) };
}

/** Another order may have been given the number of a finished one. */
async function numberOnReopening(change: Change, order: OrderListDto): Promise<OrderUpdate> {
  if (!isFinished(order.status)) return {};
  const displayNumber = await freeDisplayNumber(change, order.displayNumber, order.id);
  if (displayNumber === order.displayNumber) return {};
  return { displayNumber, ...searchColumnsOf({ ...order, displayNumber }, change.location) };
}

export async function applyUndo(
  change: Change,
  row: Order,
  { from, version }: Undo,
): Outcome<Order> {
  const { tx, actor } = change;
  const name = `Order ${row.displayNumber}`;
  if (row.status !== from) return staleStatus(change, row);
  const history = await tx.historyEntry.findMany({
    where: { orderId: row.id },
    orderBy: { version: 'asc' },
  });
  if (version && history.some((entry) => entry.version > version && entry.to !== null)) {
    return conflict(change, row, 'stale', `${name} has been moved since version ${version}.`);
  }
  const order = toOrderDto(row);
  const earlier = steppedBack(order);
  if (!earlier) return conflict(change, row, 'nothing_to_undo', `${name} has not moved yet.`);
  if (!mayMoveTo(actor.role, from)) {
    return refuse('forbidden', `The ${actor.role} role cannot undo a move to ${from}.`);
  }
  if (row.cashSettledAt) {
    const detail = `The cash of order ${row.displayNumber} is settled. Take that back first.`;
    return conflict(change, row, 'cash_settled', detail);
  }

  const move = latestMove(history, from);
  if (move.entry) {
    await tx.historyEntry.updateMany({
      where: { orderId: row.id, version: move.entry.version },
      data: { undone: true },
    });
  }
  const renumbering = await numberOnReopening(change, order);
  return saveOrder(
    change,
    row,
    {
      ...earlier,
      rank: move.isChangedSince('priority', 'promisedAt') ? null : (move.before.rank ?? null),
      // Only a scheduled order waits again. One that busy mode made late must stay with the cooks.
      ...(move.before.wasScheduled &&
        from !== 'CONFIRMED' && { releaseAt: releaseAtFor(change, order) }),
      ...(await carrierBefore(change, row, move, earlier.status)),
      ...linesBefore(order, move),
      ...alertBefore(row, move),
      ...failureBefore(row, move),
      ...(await undoDoorstep(change, history)),
      ...renumbering,
      finishedAt: null,
      erasedAt: null,
    },
    {
      type: 'undone',
      from,
      to: earlier.status,
      fields: renumbering.displayNumber && 'displayNumber',
    },
  );
}

/** Takes back the latest status change that still stands. Both stay in the history. */
export function undoMove(scope: Scope, id: string, undo: Undo): Outcome<OrderDto> {
  return changeOrder(scope, id, (change, row) => applyUndo(change, row, undo));
}
