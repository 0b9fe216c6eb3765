import { useDraggable } from '@dnd-kit/core';
import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import { memo, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import { openOrder } from '@/lib/client/url-state';
import { useTakesFocus } from '../order/card-focus';
import { useNewsFlash } from '../order/use-news-flash';
import { CardControls } from './CardControls';
import { useDrag } from './drag/drag-state';
import { OrderCard } from './OrderCard';
import { RiderCard } from './RiderCard';
import { selectRange, toggleSelected } from '../order/selection';
import { shownIn } from './shown-orders';
import { Suggestion } from '../dispatch/Suggestion';

interface Props {
  order: OrderListDto;
}

interface FrameProps
  extends Props, Pick<ReturnType<typeof useDraggable>, 'setNodeRef' | 'node' | 'listeners'> {
  describedBy: string;
  children: ReactNode;
}

const CardFrame = memo(function CardFrame({
  order,
  setNodeRef,
  node,
  listeners,
  describedBy,
  children,
}: FrameProps): ReactNode {
  const t = useTranslations('order');
  const store = useOrderStore();
  const { id } = order;
  const isCarried = useDrag(({ active }) => active?.ids.includes(id) ?? false);
  useTakesFocus(node, (orderId) => orderId === id);
  useNewsFlash(node, order);

  function onClick({ target, shiftKey, ctrlKey, metaKey }: MouseEvent): void {
    if ((target as Element).closest('button, label')) return;
    if (shiftKey)
      selectRange(
        id,
        shownIn(store, order.status).map((shown) => shown.id),
      );
    else if (ctrlKey || metaKey) toggleSelected(id);
    else openOrder(id);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const opens = event.key === 'Enter' && event.target === event.currentTarget && !isCarried;
    if (!opens) return void listeners?.onKeyDown?.(event);
    event.preventDefault();
    openOrder(id);
  }

  return (
    <article
      ref={setNodeRef}
      data-order-id={id}
      tabIndex={0}
      aria-label={t('title', { number: order.displayNumber })}
      aria-describedby={describedBy}
      className={clsx('order-frame cursor-pointer select-none', isCarried && 'opacity-40')}
      {...listeners}
      onKeyDown={onKeyDown}
      onClick={onClick}
    >
      {children}
      <CardControls order={order} />
    </article>
  );
});

/** dnd-kit renders every draggable whenever a drag starts, ends or changes column, so this shell stays thin. */
function DraggableCard({ order, children }: Props & { children: ReactNode }): ReactNode {
  const { setNodeRef, node, listeners, attributes } = useDraggable({ id: order.id });
  return (
    <CardFrame
      order={order}
      setNodeRef={setNodeRef}
      node={node}
      listeners={listeners}
      describedBy={attributes['aria-describedby']}
    >
      {children}
    </CardFrame>
  );
}

/** Before it is started, an order's run is too likely to change to be worth a card's room. */
function needsRiderSoon({ type, status, riderId }: OrderListDto): boolean {
  return type === 'DELIVERY' && !riderId && (status === 'PREPARING' || status === 'READY');
}

export const DraggableOrderCard = memo(function DraggableOrderCard({ order }: Props): ReactNode {
  return (
    <DraggableCard order={order}>
      <OrderCard order={order} />
      {needsRiderSoon(order) && (
        <div className="grid grid-cols-1">
          <Suggestion order={order} />
        </div>
      )}
    </DraggableCard>
  );
});

export const DraggableRiderCard = memo(function DraggableRiderCard({ order }: Props): ReactNode {
  return (
    <DraggableCard order={order}>
      <RiderCard order={order} />
    </DraggableCard>
  );
});
