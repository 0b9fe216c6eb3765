import type { OrderPage } from '@/lib/api/order';
import type { OrderQuery } from '@/lib/api/order-input';
import { foldText, searchTermsOf } from '@/lib/domain/search';
import type { Order, Prisma } from '../db/client';
import type { Scope } from '../write/scope';
import { summaryFor, toOrderDto } from './order-view';
import { scanOrders, type Place } from './scan-orders';

function placeOf(cursor: string | undefined): Place | undefined {
  const [ms, id] = cursor?.split('-') ?? [];
  return id ? { placedAt: new Date(Number(ms)), id } : undefined;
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
    ...[...searchTermsOf(q), ...(dish ? [foldText(dish)] : [])].map((term) => ({
      searchText: { contains: term },
    })),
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
    nextCursor: last ? `${+last.placedAt}-${last.id}` : null,
  };
}
