'use client';

import { SearchX } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrder, useOrderStore } from '@/contexts/OrdersContext';
import type { OrderListDto, OrderPage } from '@/lib/api/order';
import { api } from '@/lib/client/api';
import { openOrder } from '@/lib/client/url-state';
import { statusLabel } from '../order/order-labels';
import { Button } from '../ui/Button';
import { Loaded } from '../ui/Loaded';
import { EmptyNotice } from '../ui/Notice';
import { useApiQuery, type ApiQuery } from '../ui/use-api-query';
import { useFormats } from '../ui/use-formats';
import { useSettled } from '../ui/use-settled';
import { DishList, Joined } from '../ui/UserText';
import { HISTORY_PARAMS, HistoryFilters } from './HistoryFilters';
import { SearchIndexNotice } from './SearchIndexNotice';

function Row({ found }: { found: OrderListDto }): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const order = useOrder(found.id) ?? found;
  return (
    <li>
      <button
        type="button"
        data-order-id={order.id}
        className="grid min-h-11 w-full grid-cols-[4rem_1fr_auto] items-baseline gap-x-3 px-4 py-2.5 text-left -outline-offset-2 hover:bg-lane lg:grid-cols-[4.5rem_12rem_10rem_1fr_9rem_6rem_5.5rem]"
        onClick={() => openOrder(order.id)}
      >
        <b className="truncate tabular-nums">#{order.displayNumber}</b>
        <span className="text-soft tabular-nums">{formats.dateTime(order.placedAt)}</span>
        <span
          dir="auto"
          className="truncate text-left font-medium max-lg:order-last max-lg:col-span-2"
        >
          {order.customer.name}
        </span>
        <span className="truncate text-soft max-lg:hidden">
          <DishList items={order.items} />
        </span>
        <span className="truncate text-soft max-lg:hidden">
          <Joined parts={[order.partnerName, order.riderName ?? order.courierName]} />
        </span>
        <span className={order.status === 'CANCELLED' ? 'font-medium text-danger' : ''}>
          {statusLabel(t, order.status, order.type)}
        </span>
        <span className="text-right whitespace-nowrap tabular-nums max-lg:order-last">
          {formats.money(order.total, order.currency)}
        </span>
      </button>
    </li>
  );
}

/** One page, and the button that becomes the next. */
function Rows({ search, page }: { search: string; page: ApiQuery<OrderPage> }): ReactNode {
  const t = useTranslations('history');
  const isFiltered = search !== '';
  const [wantsMore, setWantsMore] = useState(false);
  return (
    <Loaded query={page}>
      {({ orders, nextCursor }) => (
        <>
          {orders.length === 0 && (
            <EmptyNotice icon={SearchX}>{t(isFiltered ? 'none' : 'empty')}</EmptyNotice>
          )}
          <ul aria-busy={page.isOutdated} className="divide-y aria-busy:animate-pulse">
            {orders.map((order) => (
              <Row key={order.id} found={order} />
            ))}
          </ul>
          {nextCursor && wantsMore && <LaterRows search={search} cursor={nextCursor} />}
          {nextCursor && !wantsMore && (
            <Button tone="quiet" className="w-full border-t" onClick={() => setWantsMore(true)}>
              {t('more')}
            </Button>
          )}
        </>
      )}
    </Loaded>
  );
}

function usePage(search: string, cursor?: string): ApiQuery<OrderPage> {
  const { slug } = useOrderStore();
  const query = new URLSearchParams(search);
  if (cursor) query.set('cursor', cursor);
  // An order may have been changed or erased in its modal.
  const isModalOpen = useSearchParams().has('order');
  return useApiQuery(api.orders.list, { slug, query }, { refetchOn: isModalOpen });
}

function LaterRows({ search, cursor }: { search: string; cursor: string }): ReactNode {
  return <Rows search={search} page={usePage(search, cursor)} />;
}

export function History(): ReactNode {
  const t = useTranslations('shell');
  const params = useSearchParams();
  const query = new URLSearchParams([...params].filter(([name]) => HISTORY_PARAMS.includes(name)));
  const search = useSettled(String(query));
  const first = usePage(search);
  return (
    <div className="relative overflow-y-auto">
      <div className="mx-auto grid max-w-7xl grid-cols-1 gap-4 p-4">
        <h1 className="text-xl font-semibold">{t('screens.history')}</h1>
        <HistoryFilters
          seenPartners={first.data?.orders.flatMap(({ partnerName }) => partnerName ?? []) ?? []}
        />
        <SearchIndexNotice />
        <div className="overflow-hidden panel">
          <Rows key={search} search={search} page={first} />
        </div>
      </div>
    </div>
  );
}
