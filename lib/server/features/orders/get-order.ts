import type { OrderDto } from '@/lib/api/order';
import type { Scope } from '../../platform/context';
import { notFound, type Outcome } from '../../platform/refusal';
import { detailFor } from './order-view';

export async function getOrder(scope: Scope, id: string): Outcome<OrderDto> {
  const { db } = scope.app;
  const row = await db.order.findUnique({ where: { id, locationId: scope.location.id } });
  return row ? detailFor(scope, db, row) : notFound('order');
}
