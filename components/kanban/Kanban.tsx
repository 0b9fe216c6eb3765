'use client';

import { useTranslations } from 'next-intl';
import { useEffect, useState, type ReactNode } from 'react';
import { useOrders } from '@/contexts/OrdersContext';
import { useLook } from '@/contexts/ScreenContext';
import type { OrderStatus } from '@/lib/domain/order-status';
import { BoardDragContext } from './BoardDragContext';
import { BoardShortcuts } from './BoardShortcuts';
import { Column } from './Column';
import { ColumnTabs } from './ColumnTabs';
import { FilterBar } from './FilterBar';
import { Marquee } from './Marquee';
import { columnsFor } from './order-columns';
import { clearSelection } from '../order/selection';
import { SelectionBar } from './SelectionBar';
import { useOrderFilter } from './shown-orders';
import { FollowPlan } from '../dispatch/FollowPlan';

function Columns(): ReactNode {
  const { ordersByStatus } = useOrders();
  const filter = useOrderFilter();
  const columns = columnsFor(useLook()?.panels);
  const statuses = columns.map(({ status }) => status);
  const [picked, setPhoneStatus] = useState<OrderStatus>('RECEIVED');
  const phoneStatus = statuses.includes(picked) ? picked : (statuses[0] ?? picked);
  return (
    <>
      <ColumnTabs
        statuses={statuses}
        current={phoneStatus}
        filter={filter}
        onPick={setPhoneStatus}
      />
      <div
        data-board
        className="flex min-h-0 flex-1 gap-1.5 overflow-x-auto p-2 2xl:gap-2.5 2xl:p-3 2xl:text-[1.07em]/[1.45]"
      >
        {columns.map((column) => (
          <Column
            key={column.status}
            {...column}
            orders={ordersByStatus[column.status]}
            filter={filter}
            isOnPhone={column.status === phoneStatus}
          />
        ))}
      </div>
    </>
  );
}

export function Kanban(): ReactNode {
  const t = useTranslations('shell');
  useEffect(() => clearSelection, []);
  return (
    <div className="relative flex min-h-0 flex-1 flex-col">
      <h1 className="sr-only">{t('screens.board')}</h1>
      <FollowPlan />
      <FilterBar />
      <BoardDragContext>
        <Columns />
      </BoardDragContext>
      <SelectionBar />
      <Marquee />
      <BoardShortcuts />
    </div>
  );
}
