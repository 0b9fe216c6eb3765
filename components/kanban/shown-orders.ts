import { useSearchParams } from 'next/navigation';
import { useMemo } from 'react';
import { useLook } from '@/contexts/ScreenContext';
import type { OrderListDto } from '@/lib/api/order';
import { filterFrom, filterOrders, type OrderFilter } from '@/lib/client/order-filter';
import type { OrderStore } from '@/lib/client/order-store';
import { serverNow } from '@/lib/client/server-clock';
import type { OrderStatus } from '@/lib/domain/order-status';
import { SECOND_MS } from '@/lib/domain/time';
import { useShownScreen } from '../shell/screens';
import { useClock } from '../ui/use-clock';

const REFILTER_MS = 5 * SECOND_MS;

/** What the URL asks for, over what a saved screen has. */
export function useOrderFilter(): OrderFilter {
  const text = JSON.stringify(filterFrom(useSearchParams(), useLook()?.filter));
  // Opening an order changes the URL too, and must not filter every column again.
  return useMemo(() => JSON.parse(text), [text]);
}

export function useShownOrders(
  orders: readonly OrderListDto[],
  filter: OrderFilter,
): readonly OrderListDto[] {
  const nowMs = useClock((ms) => (filter.lateness ? ms - (ms % REFILTER_MS) : 0));
  return useMemo(() => filterOrders(orders, filter, nowMs), [orders, filter, nowMs]);
}

/** A column's cards as they are on screen now, for event handlers. */
export function shownIn(store: OrderStore, status: OrderStatus): readonly OrderListDto[] {
  const { look } = useShownScreen.getState().screen ?? {};
  if (look && !look.panels.some(({ id }) => id === status)) return [];
  const filter = filterFrom(new URLSearchParams(location.search), look?.filter);
  return filterOrders(store.state.getState().ordersByStatus[status], filter, serverNow());
}
