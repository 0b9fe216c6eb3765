import { useDroppable } from '@dnd-kit/core';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import type { OrderFilter } from '@/lib/client/order-filter';
import type { OrderStatus } from '@/lib/domain/order-status';
import { ORDER_STATUS_LABELS } from '../order/order-labels';
import { useDropState } from './drag/drag-state';
import { useShownOrders } from './shown-orders';

interface Props {
  current: OrderStatus;
  filter: OrderFilter;
  onPick: (status: OrderStatus) => void;
}

function Tab({ status, current, filter, onPick }: Props & { status: OrderStatus }): ReactNode {
  const t = useTranslations();
  const { setNodeRef } = useDroppable({ id: `tab-${status}`, data: { status } });
  const shown = useShownOrders(
    useOrdersState(({ ordersByStatus }) => ordersByStatus[status]),
    filter,
  );
  return (
    <button
      ref={setNodeRef}
      type="button"
      aria-pressed={status === current}
      data-drop={useDropState(status)}
      className="flex min-h-11 shrink-0 items-center gap-1.5 rounded-lg px-3 font-semibold text-soft -outline-offset-2 outline-accent aria-pressed:bg-lane aria-pressed:text-ink data-[drop=illegal]:opacity-45 data-[drop=legal]:bg-accent-tint data-[drop=over]:bg-accent-tint data-[drop=over]:outline-2"
      onClick={(event) => {
        onPick(status);
        event.currentTarget.scrollIntoView({ inline: 'center', block: 'nearest' });
      }}
    >
      {t(ORDER_STATUS_LABELS[status])}
      <span className="font-medium tabular-nums">{shown.length}</span>
    </button>
  );
}

/** On a phone these choose the column, and take drops for it. */
export function ColumnTabs({ statuses, ...props }: Props & { statuses: OrderStatus[] }): ReactNode {
  return (
    <div className="flex shrink-0 [scrollbar-width:none] overflow-x-auto px-2 pt-2 md:hidden">
      {statuses.map((status) => (
        <Tab key={status} status={status} {...props} />
      ))}
    </div>
  );
}
