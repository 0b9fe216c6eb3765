import { useEffect, type RefObject } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';

/** Flashes an element when its order has just been changed from another screen. */
export function useNewsFlash(node: RefObject<HTMLElement | null>, order: OrderListDto): void {
  const store = useOrderStore();
  useEffect(() => {
    if (!store.isNews(order) || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    const from = {
      backgroundColor: 'var(--color-accent-tint)',
      borderColor: 'var(--color-accent)',
    };
    const flash = node.current?.animate(
      [
        { ...from, offset: 0 },
        { ...from, offset: 0.4 },
      ],
      1200,
    );
    return () => flash?.cancel();
  }, [node, order, store]);
}
