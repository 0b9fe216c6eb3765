import type { OrderDto } from '@/lib/api/order';
import type { NewOrder } from '@/lib/api/order-input';
import { FINISHED_STAY_MS } from '@/lib/domain/board-window';
import { businessDayOf, weekHourOf } from '@/lib/domain/business-day';
import { stepsUpTo } from '@/lib/domain/moves';
import type { OrderType } from '@/lib/domain/order-kinds';
import { isFinished, type OrderStatus } from '@/lib/domain/order-status';
import { may } from '@/lib/domain/roles';
import { searchTextOf } from '@/lib/domain/search';
import type { Order } from '../db/client';
import { newOrderId, newToken } from '../ids';
import { matchToMenu } from '../menu/match-lines';
import { isRefusal, type Outcome } from '../refusal';
import { changeLocation, type Change } from '../write/change-location';
import type { Scope } from '../write/scope';
import { recordHistory } from './change-order';
import { blankContent, columnsOf, withChanges } from './order-content';
import { releaseAtFor, travelMinutesFor, usualPromise } from './order-timing';
import { detailFor, withoutContact } from './order-view';
import { publishOrder } from './publish-order';

const DEFAULT_SOURCE = 'api';

async function nextDisplayNumber({ tx, location, now }: Change): Promise<string> {
  // Counted by the day of arrival, so that two orders taken in one service never share a number.
  const key = { locationId: location.id, businessDay: businessDayOf(now, location) };
  const { last } = await tx.dayCounter.upsert({
    where: { locationId_businessDay: key },
    create: { ...key, last: 1 },
    update: { last: { increment: 1 } },
  });
  return String(last);
}

export async function findKnownOrder(
  { tx, location }: Change,
  { source, externalId }: Pick<NewOrder, 'source' | 'externalId'>,
): Promise<Order | null> {
  if (!externalId) return null;
  const key = { locationId: location.id, source: source ?? DEFAULT_SOURCE, externalId };
  return tx.order.findFirst({ where: key });
}

/** How an order arrives, when that is not simply as new. */
export interface Arrival {
  channelId?: string;
  /** How far it has got already, when, and if cancelled why. */
  status?: OrderStatus;
  at?: string;
  reason?: string;
  /** If it is finished, it is only for the history: nobody is told of it. */
  isPast?: boolean;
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

export async function insertOrder(
  change: Change,
  input: NewOrder,
  arrival: Arrival = {},
): Outcome<Order> {
  const { tx, location, actor, now } = change;
  const placedAt = new Date(input.placedAt ?? now);
  const given = withChanges(blankContent(placedAt.toISOString()), input);
  if (isRefusal(given)) return given;

  const { items, prepMinutes } = await matchToMenu(change, given.items);
  const minutes = {
    prepMinutes: input.prepMinutes ?? prepMinutes,
    travelMinutes: travelMinutesFor(change, given),
  };
  const content = {
    ...given,
    ...minutes,
    items,
    promisedAt: input.promisedAt ?? usualPromise(change, placedAt, minutes),
  };

  const labels = {
    externalId: input.externalId ?? null,
    displayNumber: input.displayNumber ?? (await nextDisplayNumber(change)),
  };
  const row = await tx.order.create({
    data: {
      id: newOrderId(),
      locationId: location.id,
      seq: change.nextSeq(),
      version: 1,
      source: input.source ?? DEFAULT_SOURCE,
      ...labels,
      ...columnsOf(content),
      businessDay: businessDayOf(placedAt, location),
      weekHour: weekHourOf(placedAt, location),
      travelMinutes: content.travelMinutes,
      // "As soon as possible" is never kept from the cooks, however long busy mode makes it.
      releaseAt: input.promisedAt ? releaseAtFor(change, content) : null,
      removedItems: [],
      ...progressOnArrival(change, content.type, arrival),
      channelId: arrival.channelId,
      currency: input.currency ?? location.currency,
      placedAt,
      createdBy: actor.id,
      trackingToken: newToken(),
      searchText: searchTextOf({ ...content, ...labels }),
    },
  });
  if (!(arrival.isPast && row.finishedAt)) await publishOrder(change, null, row);
  await recordHistory(change, row, { type: 'created', to: row.status, reason: row.cancelReason });
  return row;
}

/** An intake key reads nothing, so guessing another sender's externalId must not reveal that order. */
function withoutDetails(order: OrderDto): OrderDto {
  return {
    ...withoutContact(order),
    customer: { name: null, phone: null },
    partnerName: null,
    table: null,
    notes: null,
    allergyNote: null,
    courierName: null,
    riderId: null,
    riderName: null,
    alertNote: null,
    cancelReason: null,
    charges: [],
    total: 0,
    payment: { method: null, tendered: null },
    items: [],
    removedItems: [],
    history: [],
  };
}

export function createOrder(
  scope: Scope,
  input: NewOrder,
): Outcome<{ order: OrderDto; isNew: boolean }> {
  return changeLocation(scope, async (change) => {
    const known = await findKnownOrder(change, input);
    const row = known ?? (await insertOrder(change, input));
    if (isRefusal(row)) return row;
    const order = await detailFor(scope, change.tx, row);
    const mayRead = may(scope.actor.role, 'operate') || row.createdBy === scope.actor.id;
    return { order: mayRead ? order : withoutDetails(order), isNew: !known };
  });
}
