import type { Virtualizer } from '@tanstack/react-virtual';
import { useEffect, type ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import type { OrderStatus } from '@/lib/domain/order-status';
import { useDrag } from './drag-state';
import { landingIndex } from './landing';

interface Props {
  status: OrderStatus;
  orders: readonly OrderListDto[];
  virtualizer: Virtualizer<HTMLDivElement, Element>;
}

/** Centres the line in the gap between two cards. */
const LIFT_PX = 6;

export function LandingLine({ status, orders, virtualizer }: Props): ReactNode {
  const active = useDrag((state) => (state.target?.status === status ? state.active : null));
  const target = useDrag((state) => (state.target?.status === status ? state.target : null));
  const index = useOrdersState(({ orders: all, role }) => {
    const dragged = active && all.get(active.id);
    return dragged && target ? landingIndex(dragged, target, orders, role) : null;
  });

  const shownId = active?.isByKeyboard ? target?.overId : undefined;
  const shownIndex = shownId ? orders.findIndex(({ id }) => id === shownId) : -1;
  useEffect(() => {
    if (shownIndex >= 0) virtualizer.scrollToIndex(shownIndex, { align: 'center' });
  }, [shownIndex, virtualizer]);

  if (index === null) return null;
  const place =
    (virtualizer.measurementsCache[index]?.start ?? virtualizer.getTotalSize()) - LIFT_PX;
  // Sticky, so that a place beyond the cards in view is marked at the edge that leads to it.
  return (
    <>
      <div style={{ height: place }} />
      <div data-landing className="sticky top-0 bottom-0.5 mx-1.5 h-1 rounded-full bg-accent" />
    </>
  );
}
