import { useTranslations } from 'next-intl';
import { useEffect } from 'react';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import type { OrdersState } from '@/lib/client/order-store';
import { openOrder } from '@/lib/client/url-state';
import { mayMoveTo } from '@/lib/domain/roles';
import { announce } from '../ui/Announcer';

const MAX_NOTICES_AT_ONCE = 3;

/** New is a state and not an event, so a replay cannot ring again and any screen can end it. */
function newOrdersIn({
  ordersByStatus,
  role,
}: OrdersState): OrdersState['ordersByStatus']['RECEIVED'] {
  return mayMoveTo(role, 'CONFIRMED') ? ordersByStatus.RECEIVED : [];
}

export function useNewOrderCount(): number {
  return useOrdersState((state) => newOrdersIn(state).length);
}

async function notify(title: string, orderId: string): Promise<void> {
  if (!('Notification' in window) || Notification.permission !== 'granted') return;
  try {
    // The tag makes one notification of those from several tabs.
    const notification = new Notification(title, { tag: orderId, icon: '/icon.svg' });
    notification.onclick = () => {
      focus();
      openOrder(orderId);
    };
  } catch {
    // Chrome on Android shows them only through a service worker.
    await (
      await navigator.serviceWorker.getRegistration()
    )?.showNotification(title, { tag: orderId });
  }
}

/** Tells the system and screen readers of each order that arrives. */
export function useNewOrderNotices(): void {
  const t = useTranslations('shell');
  const store = useOrderStore();
  useEffect(
    () =>
      store.state.subscribe((state, before) => {
        if (!before.isLoaded || state.ordersByStatus.RECEIVED === before.ordersByStatus.RECEIVED)
          return;
        const arrived = newOrdersIn(state).filter(({ id }) => !before.orders.has(id));
        for (const { id, displayNumber } of arrived.slice(0, MAX_NOTICES_AT_ONCE)) {
          const text = t('newOrderArrived', { number: displayNumber });
          announce(text);
          void notify(text, id);
        }
      }),
    [store, t],
  );
}
