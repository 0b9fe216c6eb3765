import { create } from 'zustand';
import { useOrdersState } from '@/contexts/OrdersContext';
import { gestureObstacle } from '@/lib/domain/moves';
import type { OrderStatus } from '@/lib/domain/order-status';

export interface ActiveDrag {
  /** The card in hand. */
  id: string;
  /** With the other selected cards. */
  ids: string[];
  from: OrderStatus;
  isByKeyboard: boolean;
}

export interface DropTarget {
  status: OrderStatus;
  /** In the card's own column, the card whose place it would take. */
  overId?: string;
}

interface DragState {
  active: ActiveDrag | null;
  target: DropTarget | null;
}

export const NO_DRAG: DragState = { active: null, target: null };

export const useDrag = create<DragState>(() => NO_DRAG);

export function aimAt(target: DropTarget | null): void {
  const current = useDrag.getState().target;
  if (current?.status !== target?.status || current?.overId !== target?.overId)
    useDrag.setState({ target });
}

export type DropState = 'source' | 'legal' | 'over' | 'illegal' | undefined;

/** How a column should look during a drag. It follows colleagues' changes to the dragged orders. */
export function useDropState(status: OrderStatus): DropState {
  const active = useDrag((state) => state.active);
  const isLegal = useOrdersState(({ orders, role }) =>
    active?.ids.some((id) => {
      const order = orders.get(id);
      return order && gestureObstacle(order, status, role) === null;
    }),
  );
  const isOver = useDrag(({ target }) => isLegal && target?.status === status);
  if (!active) return undefined;
  if (isLegal) return isOver ? 'over' : 'legal';
  return active.from === status ? 'source' : 'illegal';
}
