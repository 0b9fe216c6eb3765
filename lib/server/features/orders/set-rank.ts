import type { OrderDto } from '@/lib/api/order';
import type { Placement } from '@/lib/api/order-input';
import type { Scope } from '../../platform/context';
import type { Outcome } from '../../platform/refusal';
import { changeOrder, staleStatus, saveOrder } from './change-order';

/** A card's place in its column changes neither the order's version nor its history. */
export function setRank(scope: Scope, id: string, { status, rank }: Placement): Outcome<OrderDto> {
  return changeOrder(scope, id, async (change, row) =>
    row.status === status ? saveOrder(change, row, { rank }, null) : staleStatus(scope, row),
  );
}
