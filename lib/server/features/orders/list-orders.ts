import type { OrderPage } from '@/lib/api/order';
import type { OrderQuery } from '@/lib/api/order-input';
import { foldText, readingsOf } from '@/lib/domain/search';
import type { Scope } from '../../platform/context';
import type { Order, Prisma } from '../../platform/db/client';
import { summaryFor, toOrderDto } from './order-view';
import { cursorOf, placeOf } from './scan-orders';
import { searchOrders } from './search-orders';

/** The ways to read what was typed, each with the name of the dish if one is asked for. */
function readingsIn({ q = '', dish = '' }: OrderQuery): string[][] {
  return readingsOf(q).map((terms) => [...terms, foldText(dish)].filter(Boolean));
}

function filtersOf({
  status,
  partner,
  riderId,
  reason,
  weekHour,
  onTime,
  stage,
  minSeconds,
}: OrderQuery): Prisma.OrderWhereInput[] {
  return [
    {
      status: status && { in: status },
      partnerName: partner,
      riderId,
      cancelReason: reason,
      weekHour,
      isOnTime: onTime,
    },
    stage ? { [`${stage}Seconds`]: { gte: minSeconds } } : {},
  ];
}

export async function listOrders(scope: Scope, query: OrderQuery): Promise<OrderPage> {
  const { from, to, limit, dish } = query;
  const hasDish = (row: Order): boolean =>
    !dish || toOrderDto(row).items.some(({ name }) => name.toLowerCase() === dish.toLowerCase());
  const search = {
    locationId: scope.location.id,
    from,
    to,
    filters: filtersOf(query),
    after: placeOf(query.cursor),
    batchSize: limit + 1,
  };
  const rows: Order[] = [];
  for await (const batch of searchOrders(scope, search, readingsIn(query))) {
    if (rows.push(...batch.filter(hasDish)) > limit) break;
  }
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    orders: rows.slice(0, limit).map((row) => summaryFor(scope, row)),
    nextCursor: last ? cursorOf(last) : null,
  };
}
