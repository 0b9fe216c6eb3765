import { defaultRangeExtractor, useVirtualizer, type Range } from '@tanstack/react-virtual';
import { memo, useCallback, useEffect, useRef, useState, type ReactNode } from 'react';
import type { OrderListDto } from '@/lib/api/order';
import type { OrderStatus } from '@/lib/domain/order-status';
import { useFocusRequest } from '../order/card-focus';
import { useDrag } from './drag/drag-state';
import { DroppableList } from './drag/DroppableList';
import { LandingLine } from './drag/LandingLine';
import { DraggableOrderCard, DraggableRiderCard } from './DraggableCard';

const GAP_PX = 8;
const TYPICAL_CARD_PX = 200;

interface Props {
  status: OrderStatus;
  orders: readonly OrderListDto[];
}

/** Mounts only the cards in view, and the one being dragged. */
export const CardList = memo(function CardList({ status, orders }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [isScrolled, setScrolled] = useState(false);
  const indexOf = (orderId?: string): number =>
    orderId ? orders.findIndex(({ id }) => id === orderId) : -1;
  const draggedIndex = useDrag(({ active }) => indexOf(active?.id));
  const revealedIndex = useFocusRequest(({ request }) =>
    request?.isRevealed ? indexOf(request.orderId) : -1,
  );

  const virtualizer = useVirtualizer({
    count: orders.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => TYPICAL_CARD_PX,
    getItemKey: useCallback((index: number) => orders[index]?.id ?? index, [orders]),
    rangeExtractor: useCallback(
      (range: Range) => {
        const pinned = [draggedIndex, revealedIndex].filter((index) => index >= 0);
        return [...new Set([...defaultRangeExtractor(range), ...pinned])].sort((a, b) => a - b);
      },
      [draggedIndex, revealedIndex],
    ),
    // Holds the cards in view still when others come and go above them.
    anchorTo: isScrolled ? 'end' : 'start',
    scrollEndThreshold: -1,
    gap: GAP_PX,
    paddingStart: GAP_PX,
    paddingEnd: GAP_PX,
    scrollPaddingStart: GAP_PX,
    scrollPaddingEnd: GAP_PX,
    overscan: 2,
    useFlushSync: false,
  });

  useEffect(() => {
    if (revealedIndex < 0) return;
    virtualizer.scrollToIndex(revealedIndex);
    scroller.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [revealedIndex, virtualizer]);

  const rows = virtualizer.getVirtualItems();
  const Card = status === 'PICKED_UP' ? DraggableRiderCard : DraggableOrderCard;

  return (
    <div
      ref={scroller}
      data-scroller
      className="min-h-0 flex-1 overflow-y-auto overscroll-y-contain contain-strict [overflow-anchor:none]"
      onScroll={(event) => setScrolled(event.currentTarget.scrollTop > 0)}
    >
      <DroppableList status={status} virtualizer={virtualizer} height={virtualizer.getTotalSize()}>
        {rows.map(({ key, index, start }) => {
          const order = orders[index];
          return (
            <div
              key={key}
              ref={virtualizer.measureElement}
              data-index={index}
              className="absolute inset-x-1.5"
              style={{ top: start }}
            >
              {order && <Card order={order} />}
            </div>
          );
        })}
        <LandingLine status={status} orders={orders} virtualizer={virtualizer} />
      </DroppableList>
    </div>
  );
});
