'use client';

import { useTranslations } from 'next-intl';
import { useEffect, useState, type ReactNode } from 'react';
import { useOrders } from '@/contexts/OrdersContext';
import type { OrderStatus } from '@/lib/domain/order-status';
import { BoardShortcuts } from './BoardShortcuts';
import { Column } from './Column';
import { ColumnTabs } from './ColumnTabs';
import { BoardDragContext } from './drag/BoardDragContext';
import { FilterBar } from './FilterBar';
import { Marquee } from './Marquee';
import { ORDER_COLUMNS } from './order-columns';
import { clearSelection } from '../order/selection';
import { SelectionBar } from './SelectionBar';
import { useOrderFilter } from './shown-orders';

function Columns(): ReactNode {
  const { ordersByStatus } = useOrders();
  const filter = useOrderFilter();
  const [phoneStatus, setPhoneStatus] = useState<OrderStatus>('RECEIVED');
  return (
    <>
      <ColumnTabs current={phoneStatus} filter={filter} onPick={setPhoneStatus} />
      <div
        data-board
        className="flex min-h-0 flex-1 gap-1.5 overflow-x-auto p-2 2xl:gap-2.5 2xl:p-3 2xl:text-[0.95rem]/5.5"
      >
        {ORDER_COLUMNS.map((column) => (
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
