'use client';

import { createContext, use, useEffect, useMemo, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { OrderListDto } from '@/lib/api/order';
import { OrderStore, type OrdersState, type Viewpoint } from '@/lib/client/order-store';
import type { OrdersByStatus } from '@/lib/client/order-view';
import {
  updateOrderStatus,
  type MoveDetails,
  type Verdict,
} from '@/lib/client/update-order-status';
import type { OrderStatus } from '@/lib/domain/order-status';
import { may, type Permission } from '@/lib/domain/roles';

// The value is the store, which never changes, so each card can subscribe to its own order alone.
const OrdersContext = createContext<OrderStore | null>(null);

export function OrdersProvider({
  children,
  ...viewpoint
}: Viewpoint & { children: ReactNode }): ReactNode {
  const [store] = useState(() => new OrderStore(viewpoint));

  useEffect(() => {
    const disconnect = store.connect();
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const onVisibility = (): void => (document.hidden ? store.saveForOffline() : store.wake());
    document.addEventListener('visibilitychange', onVisibility, options);
    for (const type of ['online', 'focus', 'pageshow'])
      addEventListener(type, () => store.wake(), options);
    return () => {
      listening.abort();
      disconnect();
    };
  }, [store]);

  return <OrdersContext value={store}>{children}</OrdersContext>;
}

export function useOrderStore(): OrderStore {
  const store = use(OrdersContext);
  if (!store) throw new Error('useOrders must be used within an OrdersProvider');
  return store;
}

export function useOrdersState<T>(select: (state: OrdersState) => T): T {
  return useStore(useOrderStore().state, select);
}

export function useOrder(id: string): OrderListDto | undefined {
  return useOrdersState(({ orders }) => orders.get(id));
}

export function useMay(permission: Permission): boolean {
  return useOrdersState(({ role }) => may(role, permission));
}

interface Orders {
  ordersByStatus: OrdersByStatus;
  updateOrderStatus: (
    ids: string | readonly string[],
    to: OrderStatus,
    details?: MoveDetails,
  ) => Verdict;
}

export function useOrders(): Orders {
  const store = useOrderStore();
  const ordersByStatus = useOrdersState((state) => state.ordersByStatus);
  return useMemo(
    () => ({ ordersByStatus, updateOrderStatus: (...move) => updateOrderStatus(store, ...move) }),
    [ordersByStatus, store],
  );
}
