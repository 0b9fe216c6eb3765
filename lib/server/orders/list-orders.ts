import type { OrderPage } from '@/lib/api/order';
import type { OrderQuery } from '@/lib/api/order-input';
import { searchTermsOf } from '@/lib/domain/search';
import type { Prisma } from '../db/client';
import type { Scope } from '../write/scope';
import { summaryFor } from './order-view';

function bound(side: 'gte' | 'lte', dayOrInstant: string | undefined): Prisma.OrderWhereInput {
  if (!dayOrInstant) return {};
  return dayOrInstant.includes('T')
    ? { placedAt: { [side]: new Date(dayOrInstant) } }
    : { businessDay: { [side]: dayOrInstant } };
}

function olderThan(cursor: string | undefined): Prisma.OrderWhereInput {
  if (!cursor) return {};
  const [ms, id] = cursor.split('-');
  const placedAt = new Date(Number(ms));
  return { placedAt: { lte: placedAt }, OR: [{ placedAt: { lt: placedAt } }, { id: { lt: id } }] };
}

export async function listOrders(scope: Scope, query: OrderQuery): Promise<OrderPage> {
  const rows = await scope.app.db.order.findMany({
    where: {
      locationId: scope.location.id,
      status: query.status && { in: query.status },
      AND: [
        bound('gte', query.from),
        bound('lte', query.to),
        olderThan(query.cursor),
        ...searchTermsOf(query.q ?? '').map((term) => ({ searchText: { contains: term } })),
      ],
    },
    orderBy: [{ placedAt: 'desc' }, { id: 'desc' }],
    take: query.limit + 1,
  });
  const last = rows.length > query.limit ? rows[query.limit - 1] : undefined;
  return {
    orders: rows.slice(0, query.limit).map((row) => summaryFor(scope, row)),
    nextCursor: last ? `${+last.placedAt}-${last.id}` : null,
  };
}
