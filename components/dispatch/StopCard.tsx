import { useDraggable, useDroppable } from '@dnd-kit/core';
import { clsx } from 'clsx';
import { EllipsisVertical, GripVertical, MapPinOff } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { memo, useRef, type ReactNode } from 'react';
import type { OrderListDto } from '@/lib/api/order';
import { AmountDue } from '../order/AmountDue';
import { useTakesFocus } from '../order/card-focus';
import { opensOrder } from '../order/opens-order';
import { statusLabel } from '../order/order-labels';
import { OrderFlags } from '../order/OrderFlags';
import { OrderTimer } from '../order/OrderTimer';
import { SelectBox } from '../order/SelectBox';
import { useNewsFlash } from '../order/use-news-flash';
import { IconButton } from '../ui/Button';
import { Menu } from '../ui/Menu';
import { useStopDrag } from './DispatchDragContext';
import { LiveEta } from './RiderStatus';
import { StopMenuItems } from './StopMenu';
import { Suggestion } from './Suggestion';
import { isTurnedAway } from '@/lib/domain/failed-delivery';
import { FailedDeliveryButton } from '../order/FailedDeliveryButton';

interface Props {
  order: OrderListDto;
}

export const StopSummary = memo(function StopSummary({ order }: Props): ReactNode {
  const t = useTranslations();
  return (
    <div className="grid min-w-0 flex-1 grid-cols-1 gap-0.5 py-2">
      <div className="flex flex-wrap items-center gap-1.5">
        <h3 className="text-base font-bold tabular-nums">#{order.displayNumber}</h3>
        <span
          className={clsx(
            'mr-auto',
            order.status === 'READY' ? 'font-semibold text-good' : 'text-soft',
          )}
        >
          {statusLabel(t, order.status)}
        </span>
        <OrderTimer order={order} />
        <OrderFlags order={order} />
      </div>
      <p dir="auto" className="truncate text-left">
        {order.address.text ?? order.customer.name}
      </p>
      <p className="flex flex-wrap gap-x-3 text-xs text-soft empty:hidden">
        {order.address.lat === null && (
          <span className="flex items-center gap-1">
            <MapPinOff />
            {t('dispatch.noPin')}
          </span>
        )}
        <LiveEta order={order} />
        <AmountDue order={order} />
      </p>
    </div>
  );
});

export const StopCard = memo(function StopCard({ order }: Props): ReactNode {
  const t = useTranslations();
  const { id, riderId, displayNumber: number } = order;
  const { setNodeRef, listeners } = useDraggable({ id });
  const { setNodeRef: setDropRef } = useDroppable({
    id,
    data: { riderId, stopId: id },
    disabled: !riderId,
  });
  const isCarried = useStopDrag(({ ids }) => ids.includes(id));
  const node = useRef<HTMLElement>(null);
  useTakesFocus(node, (orderId) => orderId === id);
  useNewsFlash(node, order);

  return (
    <article
      ref={(element) => {
        node.current = element;
        setNodeRef(element);
        setDropRef(element);
      }}
      data-order-id={id}
      tabIndex={0}
      aria-label={t('order.title', { number })}
      className={clsx(
        'order-frame grid cursor-pointer grid-cols-1 select-none',
        isCarried && 'opacity-40',
      )}
      {...listeners}
      {...opensOrder(id)}
    >
      <div className="flex items-center">
        <SelectBox order={order} />
        <StopSummary order={order} />
        <div className="grid">
          <Menu
            trigger={
              <IconButton label={t('dispatch.stopMenu', { number })} icon={EllipsisVertical} />
            }
          >
            <StopMenuItems order={order} />
          </Menu>
          <span
            data-grip
            className="grid h-7 cursor-grab touch-none justify-center text-base text-soft"
          >
            <GripVertical />
          </span>
        </div>
      </div>
      {!riderId && <Suggestion order={order} />}
      {isTurnedAway(order) && <FailedDeliveryButton order={order} className="mx-2 mb-2" />}
    </article>
  );
});
