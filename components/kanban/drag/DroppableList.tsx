import { useDroppable } from '@dnd-kit/core';
import type { Virtualizer } from '@tanstack/react-virtual';
import type { ReactNode } from 'react';
import type { OrderStatus } from '@/lib/domain/order-status';
import { listId, type DropData } from './collisions';

interface Props {
  status: OrderStatus;
  virtualizer: Virtualizer<HTMLDivElement, Element>;
  height: number;
  children: ReactNode;
}

/** What scrolls inside a column. The virtualiser knows where each card is, so no card is a droppable. */
export function DroppableList({ status, virtualizer, height, children }: Props): ReactNode {
  function cardAt(y: number): string | undefined {
    const scroller = virtualizer.scrollElement;
    if (!scroller) return undefined;
    const offset = y - scroller.getBoundingClientRect().top + scroller.scrollTop;
    return virtualizer.getVirtualItemForOffset(offset)?.key.toString();
  }
  const data: DropData = { status, cardAt };
  const { setNodeRef } = useDroppable({ id: listId(status), data });
  return (
    <div ref={setNodeRef} className="relative" style={{ height }}>
      {children}
    </div>
  );
}
