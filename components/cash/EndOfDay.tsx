'use client';

import { ChevronLeft, ChevronRight, Printer } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { replaceParams } from '@/lib/client/url-state';
import { addDays, businessDayOf } from '@/lib/domain/business-day';
import { SECOND_MS } from '@/lib/domain/time';
import { Button, IconButton } from '../ui/Button';
import { DayField } from '../ui/DayField';
import { Loaded } from '../ui/Loaded';
import { Skeleton } from '../ui/Notice';
import { useApiQuery } from '../ui/use-api-query';
import { useClock } from '../ui/use-clock';
import { DaySheet } from './DaySheet';
import './sheet.css';

/** Orders change too often in a rush to add the day up again for each change. */
const REFRESH_MS = 5 * SECOND_MS;

function Day(): ReactNode {
  const t = useTranslations('endOfDay');
  const { slug } = useOrderStore();
  const location = useOrdersState((state) => state.location);
  const revisions = useOrdersState((state) => state.revisions);
  const today = useClock((nowMs) => businessDayOf(nowMs, location));
  const asked = useSearchParams().get('day') ?? today;
  const query = useApiQuery(
    api.cash.endOfDay,
    { slug, query: { day: asked } },
    { refetchOn: revisions, refetchEveryMs: REFRESH_MS },
  );
  // The server refuses an address with no proper day in it, and the arrows lead out of that.
  const day = Number.isNaN(Date.parse(asked)) ? today : asked;
  const show = (day: string): void => replaceParams({ day });

  return (
    <>
      <div className="flex flex-wrap items-end gap-2">
        <IconButton
          label={t('dayBefore')}
          icon={ChevronLeft}
          tone="plain"
          onClick={() => show(addDays(day, -1))}
        />
        <DayField label={t('day')} day={day} onChange={show} className="max-sm:grow" />
        <IconButton
          label={t('dayAfter')}
          icon={ChevronRight}
          tone="plain"
          onClick={() => show(addDays(day, 1))}
        />
        <Button
          icon={Printer}
          className="ml-auto max-sm:w-full"
          disabled={query.isOutdated}
          onClick={() => print()}
        >
          {t('print')}
        </Button>
      </div>
      <Loaded query={query}>
        {(report) => (
          <div aria-busy={query.isOutdated} className="aria-busy:animate-pulse">
            <DaySheet report={report} />
            {createPortal(
              <div data-paper data-sheet className="hidden text-[9.5pt] print:block">
                <h1 className="text-xl font-semibold">{t('title')}</h1>
                <DaySheet report={report} />
              </div>,
              document.body,
            )}
          </div>
        )}
      </Loaded>
    </>
  );
}

export function EndOfDay(): ReactNode {
  const t = useTranslations('endOfDay');
  // "Today" is the server's, which is known once the orders have loaded.
  const isLoaded = useOrdersState((state) => state.isLoaded);
  return (
    <div className="relative overflow-y-auto">
      <div className="mx-auto grid max-w-5xl grid-cols-1 gap-3 p-4">
        <h1 className="text-xl font-semibold">{t('title')}</h1>
        {isLoaded ? <Day /> : <Skeleton className="h-64" />}
      </div>
    </div>
  );
}
