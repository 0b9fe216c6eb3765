import { useSearchParams } from 'next/navigation';
import { useMemo } from 'react';
import type { OrderListDto } from '@/lib/api/order';
import { filterFrom, filterOrders, type OrderFilter } from '@/lib/client/order-filter';
import type { OrderStore } from '@/lib/client/order-store';
import { serverNow } from '@/lib/client/server-clock';
import type { OrderStatus } from '@/lib/domain/order-status';

export function useOrderFilter(): OrderFilter {
  const params = useSearchParams();
  const text = JSON.stringify(filterFrom(params));
  // Opening an order changes the URL too, and must not filter every column again.
  return useMemo(() => JSON.parse(text), [text]);
}

/** A column's cards as they are on screen now, for event handlers. */
export function shownIn(store: OrderStore, status: OrderStatus): readonly OrderListDto[] {
  const filter = filterFrom(new URLSearchParams(location.search));
  return filterOrders(store.state.getState().ordersByStatus[status], filter, serverNow());
}
