'use client';

import { useSearchParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useMemo, type ReactNode } from 'react';
import { useOrders } from '@/contexts/OrdersContext';
import { useLook } from '@/contexts/ScreenContext';
import { isChangedAt } from '@/lib/domain/tickets';
import { FilterBar } from '../kanban/FilterBar';
import { useOrderFilter, useShownOrders } from '../kanban/shown-orders';
import { Panels } from '../screens/Panels';
import { AllDayPanel } from './AllDayPanel';
import { useRingWhile } from './change-alarm';
import { KitchenBar } from './KitchenBar';
import { OutOfViewBar } from './OutOfViewBar';
import { railOf, withChangesInView } from './rail';
import { TicketGrid } from './TicketGrid';

export function Kitchen(): ReactNode {
  const t = useTranslations('shell');
  const { ordersByStatus } = useOrders();
  const [look, params] = [useLook(), useSearchParams()];
  const station = look ? (look.station ?? null) : params.get('station');
  const all = useMemo(() => railOf(ordersByStatus, station), [ordersByStatus, station]);
  const rail = withChangesInView(all, useShownOrders(all, useOrderFilter()), station);
  const changed = rail.filter((order) => isChangedAt(order, station));
  useRingWhile(changed.length > 0);
  return (
    <>
      <h1 className="sr-only">{t('screens.kitchen')}</h1>
      <FilterBar />
      <KitchenBar station={station} changed={changed} />
      <Panels
        view="kitchen"
        className="mb-2 gap-1.5 px-2"
        parts={{
          tickets: <TicketGrid {...{ rail, station }} />,
          allDay: <AllDayPanel {...{ rail, station }} />,
        }}
      />
      <OutOfViewBar ticketCount={rail.length} />
    </>
  );
}
