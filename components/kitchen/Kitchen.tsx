'use client';

import { useSearchParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useMemo, type ReactNode } from 'react';
import { useOrders } from '@/contexts/OrdersContext';
import { useLook } from '@/contexts/ScreenContext';
import type { OrderListDto } from '@/lib/api/order';
import { isChangedAt } from '@/lib/domain/tickets';
import { FilterBar } from '../kanban/FilterBar';
import { useOrderFilter, useShownOrders } from '../kanban/shown-orders';
import { Panels } from '../screens/Panels';
import { useRingWhile } from './change-alarm';
import { KitchenBar } from './KitchenBar';
import { OutOfViewBar } from './OutOfViewBar';
import { allDayOf, railOf, withChangesInView } from './rail';
import { TicketGrid } from './TicketGrid';

function AllDay({
  rail,
  station,
}: {
  rail: readonly OrderListDto[];
  station: string | null;
}): ReactNode {
  const t = useTranslations('kitchen');
  const totals = allDayOf(rail, station);
  return (
    <section
      tabIndex={0}
      aria-label={t('allDay')}
      className="mt-2 rounded-xl bg-lane p-3 lg:flex-1 lg:overflow-y-auto"
    >
      <h2 className="font-semibold">{t('allDay')}</h2>
      <ul className="mt-2 grid gap-2 text-base leading-tight 2xl:text-xl">
        {totals.map(({ name, quantity, specials }) => (
          <li key={name} className="flex gap-2">
            <b className="min-w-[1.3em] shrink-0 text-right tabular-nums">{quantity}</b>
            <span>
              <bdi>{name}</bdi>
              {specials > 0 && (
                <span className="block text-[0.75em] text-soft">
                  {t('specials', { count: specials })}
                </span>
              )}
            </span>
          </li>
        ))}
      </ul>
      {totals.length === 0 && <p className="text-soft">{t('nothingToCook')}</p>}
    </section>
  );
}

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
          allDay: <AllDay {...{ rail, station }} />,
        }}
      />
      <OutOfViewBar ticketCount={rail.length} />
    </>
  );
}
