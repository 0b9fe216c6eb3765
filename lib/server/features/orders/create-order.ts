import type { OrderDto } from '@/lib/api/order';
import type { NewOrder } from '@/lib/api/order-input';
import { FINISHED_STAY_MS } from '@/lib/domain/board-window';
import { businessDayOf, weekHourOf } from '@/lib/domain/business-day';
import { stepsUpTo } from '@/lib/domain/moves';
import type { OrderType } from '@/lib/domain/order-kinds';
import { isFinished, isUnstarted, type OrderStatus } from '@/lib/domain/order-status';
import type { Change, Scope } from '../../platform/context';
import type { Order, Prisma } from '../../platform/db/client';
import { newSortableId, newToken } from '../../platform/ids';
import { isRefusal, type Outcome } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import type { MenuMatcher } from '../menu/match-lines';
import { raiseNotice } from '../notices/notices';
import { recordHistory, type Entry } from './change-order';
import { freeDisplayNumber, nextDisplayNumber } from './display-numbers';
import { DEFAULT_SOURCE, findKnownOrder, isSameOrder } from './known-orders';
import { columnsOf } from './order-content';
import { forecastFor, isFromThePast, releaseAtFor } from './order-timing';
import { detailFor } from './order-view';
import { publishOrder } from './publish-order';
import { searchColumnsOf } from './search-columns';
import { mayMoveTo } from '@/lib/domain/roles';
import { newContent } from './new-content';

/** How an order arrives, when that is not simply as new. */
export interface Arrival {
  channelId?: string;
  /** How far it has got already, when, and if cancelled why. */
  status?: OrderStatus;
  at?: string;
  reason?: string;
  /** If it is finished, it is only for the history: nobody is told of it. */
  isPast?: boolean;
  isImported?: boolean;
}

function progressOnArrival(
  { now }: Change,
  type: OrderType,
  { status = 'RECEIVED', at, reason, isPast }: Arrival,
) {
  const received = { status: 'RECEIVED' as const, at: now.toISOString() };
  const latestMs = isPast ? +now - FINISHED_STAY_MS : +now;
  const reachedAt = new Date(Math.min(Date.parse(at ?? received.at), latestMs));
  // None of these steps was seen here, so none can be timed.
  const later = stepsUpTo(
    { status: 'RECEIVED', type },
    status,
    (isFinished(status) ? reachedAt : now).toISOString(),
  ).map((step) => ({ ...step, isImplied: true }));
  const reached = later.at(-1)?.status ?? 'RECEIVED';
  return {
    status: reached,
    steps: [received, ...later],
    finishedAt: isFinished(reached) ? reachedAt : null,
    cancelReason: reached === 'CANCELLED' ? reason : null,
    ...(later.length > 0 && { releaseAt: null }),
  };
}

/** Whoever takes an order has seen it, so no time passed before it was confirmed. */
function confirmedOnArrival({ now }: Change) {
  const at = now.toISOString();
  return {
    status: 'CONFIRMED' as const,
    steps: [
      { status: 'RECEIVED', at, isImplied: true },
      { status: 'CONFIRMED', at },
    ],
  };
}

async function displayNumberFor(
  change: Change,
  { displayNumber }: NewOrder,
  status: OrderStatus,
): Promise<string> {
  if (!displayNumber) return nextDisplayNumber(change);
  return isFinished(status) ? displayNumber : freeDisplayNumber(change, displayNumber);
}

/** A new order as a row that is not stored yet. */
export type Draft = Prisma.OrderCreateManyInput;

/** If the order is refused, nothing has been written. */
export async function draftOrder(
  change: Change,
  input: NewOrder,
  arrival: Arrival,
  matcher?: MenuMatcher,
): Outcome<Draft> {
  const { location, actor, now } = change;
  const placedAt = new Date(input.placedAt ?? now);
  // A shop may hold an order for hours until it is paid, and nobody here could have started it.
  const from = arrival.channelId ? now : placedAt;
  const made = await newContent(change, input, from, matcher);
  if (isRefusal(made)) return made;
  const { content } = made;

  const progress =
    input.isConfirmed && mayMoveTo(actor.role, 'CONFIRMED')
      ? confirmedOnArrival(change)
      : progressOnArrival(change, content.type, arrival);
  // "As soon as possible" is never kept from the cooks, however long the promise is.
  const releaseAt = input.promisedAt ? releaseAtFor(change, content) : null;
  const joinsQueue = !releaseAt && isUnstarted(progress.status) && !isFromThePast(change, from);
  const forecast = joinsQueue && (made.forecast ?? (await forecastFor(change, content)));
  const labels = {
    externalId: input.externalId ?? null,
    displayNumber: await displayNumberFor(change, input, progress.status),
  };
  return {
    id: newSortableId(),
    locationId: location.id,
    seq: change.nextSeq(),
    version: 1,
    source: input.source ?? DEFAULT_SOURCE,
    ...labels,
    ...columnsOf(content),
    businessDay: businessDayOf(placedAt, location),
    weekHour: weekHourOf(placedAt, location),
    travelMinutes: content.travelMinutes,
    releaseAt,
    expectedReadyAt: forecast ? new Date(forecast.readyMs) : null,
    removedItems: [],
    ...progress,
    channelId: arrival.channelId,
    isImported: arrival.isImported,
    currency: input.currency ?? location.currency,
    placedAt,
    createdBy: actor.id,
    trackingToken: newToken(),
    ...searchColumnsOf({ ...content, ...labels }, location),
  };
}

export function creationOf({
  status,
  cancelReason,
}: Pick<Draft, 'status' | 'cancelReason'>): Entry {
  return { type: 'created', to: status, reason: cancelReason };
}

export async function insertOrder(
  change: Change,
  input: NewOrder,
  arrival: Arrival = {},
): Outcome<Order> {
  const data = await draftOrder(change, input, arrival);
  if (isRefusal(data)) return data;
  const row = await change.tx.order.create({ data });
  if (!(arrival.isPast && row.finishedAt)) await publishOrder(change, null, row);
  await recordHistory(change, row, creationOf(row));
  return row;
}

export function createOrder(
  scope: Scope,
  input: NewOrder,
): Outcome<{ order: OrderDto; isNew: boolean }> {
  return changeLocation(scope, async (change) => {
    const known = await findKnownOrder(change, input);
    // Released senders expect 200 here, so staff are told in case it was not a repeat after all.
    // An erased order no longer says whose it was.
    if (
      known &&
      known.createdBy !== scope.actor.id &&
      (known.erasedAt || !isSameOrder(known, input))
    ) {
      await raiseNotice(change, {
        kind: 'id_reused',
        subject: scope.actor.name,
        orderNumber: known.displayNumber,
      });
    }
    const row = known ?? (await insertOrder(change, input));
    if (isRefusal(row)) return row;
    return { order: await detailFor(scope, change.tx, row), isNew: !known };
  });
}
