import { useDroppable } from '@dnd-kit/core';
import { clsx } from 'clsx';
import { ChevronsRight, Inbox, SearchX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { memo, useRef, useState, type ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import { isFiltering, type OrderFilter } from '@/lib/client/order-filter';
import { useTakesFocus } from '../order/card-focus';
import { ORDER_STATUS_LABELS } from '../order/order-labels';
import { IconButton } from '../ui/Button';
import { EmptyNotice, Skeleton } from '../ui/Notice';
import { CardList } from './CardList';
import { useDropState } from './drag/drag-state';
import type { OrderColumn } from './order-columns';
import { useShownOrders } from './shown-orders';

interface Props extends OrderColumn {
  orders: readonly OrderListDto[];
  filter: OrderFilter;
  /** A phone shows one column. */
  isOnPhone: boolean;
}

export const Column = memo(function Column({
  status,
  isCollapsible,
  width,
  orders,
  filter,
  isOnPhone,
}: Props): ReactNode {
  const t = useTranslations();
  const { setNodeRef } = useDroppable({ id: status, data: { status } });
  const dropState = useDropState(status);
  const isLoaded = useOrdersState((state) => state.isLoaded);
  const shown = useShownOrders(orders, filter);
  const [isOpened, setOpened] = useState(false);
  const isFound = filter.q !== '' && shown.length > 0;
  const isClosed = isCollapsible && !isOpened && !isFound && !isOnPhone;
  const rail = useRef<HTMLButtonElement>(null);
  useTakesFocus(rail, (orderId) => isClosed && orders[0]?.id === orderId);

  const label = t(ORDER_STATUS_LABELS[status]);
  const count = (
    <span data-count className="chip font-medium text-soft">
      {isFiltering(filter) && !isClosed ? `${shown.length} / ${orders.length}` : shown.length}
    </span>
  );

  return (
    <section
      ref={setNodeRef}
      data-status={status}
      data-drop={dropState}
      aria-label={label}
      style={isClosed ? undefined : { flexGrow: width }}
      className={clsx(
        'flex flex-col rounded-xl bg-lane -outline-offset-2 outline-accent',
        'data-[drop=illegal]:opacity-45 data-[drop=legal]:bg-accent-tint data-[drop=over]:bg-accent-tint data-[drop=over]:outline-2',
        isClosed
          ? 'w-11 shrink-0'
          : 'min-w-[calc(12.5rem*var(--text-scale,1))] flex-1 basis-0 max-md:min-w-0',
        !isOnPhone && 'max-md:hidden',
      )}
    >
      {isClosed ? (
        <button
          ref={rail}
          type="button"
          aria-expanded={false}
          className="flex flex-1 flex-col items-center gap-2 rounded-xl py-2.5 hover:bg-hover"
          onClick={() => setOpened(true)}
        >
          {count}
          <span className="font-semibold [writing-mode:vertical-rl]">{label}</span>
        </button>
      ) : (
        <>
          <div className="-mb-1.5 flex h-11 shrink-0 items-center gap-1 pl-3.5 max-md:sr-only">
            <h2 className="font-semibold">{label}</h2>
            {count}
            {isOpened && (
              <IconButton
                label={t('board.closeColumn', { status: label })}
                icon={ChevronsRight}
                className="ml-auto"
                onClick={() => setOpened(false)}
              />
            )}
          </div>
          {!isLoaded && <Skeleton className="m-2 h-44 bg-surface!" />}
          {isLoaded && shown.length === 0 && (
            <EmptyNotice icon={orders.length > 0 ? SearchX : Inbox}>
              {t(orders.length > 0 ? 'board.noMatch' : `board.empty.${status}`)}
            </EmptyNotice>
          )}
          {shown.length > 0 && <CardList status={status} orders={shown} />}
        </>
      )}
    </section>
  );
});
