import type { OrderPage } from '@/lib/api/order';
import type { OrderQuery } from '@/lib/api/order-input';
import { foldText, readingsOf } from '@/lib/domain/search';
import type { Scope } from '../../platform/context';
import type { Order, Prisma } from '../../platform/db/client';
import { summaryFor, toOrderDto } from './order-view';
import { cursorOf, placeOf, scanOrders } from './scan-orders';

function holding(terms: string[]): Prisma.OrderWhereInput {
  return { AND: terms.map((term) => ({ searchText: { contains: term } })) };
}

function filtersOf({
  q = '',
  status,
  partner,
  riderId,
  reason,
  dish,
  weekHour,
  onTime,
  stage,
  minSeconds,
}: OrderQuery): Prisma.OrderWhereInput[] {
  const readings = readingsOf(q);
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
    readings.flat().length > 0 ? { OR: readings.map(holding) } : {},
    holding(dish ? [foldText(dish)] : []),
  ];
}

export async function listOrders(scope: Scope, query: OrderQuery): Promise<OrderPage> {
  const { from, to, limit, dish } = query;
  const hasDish = (row: Order): boolean =>
    !dish || toOrderDto(row).items.some(({ name }) => name.toLowerCase() === dish.toLowerCase());
  const scan = {
    locationId: scope.location.id,
    from,
    to,
    filters: filtersOf(query),
    after: placeOf(query.cursor),
    batchSize: limit + 1,
  };
  const rows: Order[] = [];
  for await (const batch of scanOrders(scope.app.db, { ...scan, direction: 'desc' })) {
    if (rows.push(...batch.filter(hasDish)) > limit) break;
  }
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    orders: rows.slice(0, limit).map((row) => summaryFor(scope, row)),
    nextCursor: last ? cursorOf(last) : null,
  };
}
