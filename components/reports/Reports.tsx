'use client';

import { ChartColumn, Download } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useMay, useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { urlOf } from '@/lib/client/api-request';
import { replaceParams } from '@/lib/client/url-state';
import { addDays, businessDayOf } from '@/lib/domain/business-day';
import { EndOfDayLink } from '../cash/EndOfDayLink';
import { buttonClass } from '../ui/Button';
import { DayField } from '../ui/DayField';
import { Loaded } from '../ui/Loaded';
import { EmptyNotice, Skeleton } from '../ui/Notice';
import { Segmented } from '../ui/Segmented';
import { useApiQuery } from '../ui/use-api-query';
import { useClock } from '../ui/use-clock';
import { useSettled } from '../ui/use-settled';
import { Breakdowns, LocationComparison } from './Breakdowns';
import { DailyChart } from './DailyChart';
import { Headlines, Stages } from './Headlines';
import { HeatMap } from './HeatMap';
import { Promises } from './Promises';

/** The first and last day of each, counted back from today. */
const USUAL_RANGES = { today: [0, 0], yesterday: [1, 1], week: [6, 0], month: [29, 0] } as const;

function Report(): ReactNode {
  const t = useTranslations();
  const [params, locale, isOwner, { slug }] = [
    useSearchParams(),
    useLocale(),
    useMay('own'),
    useOrderStore(),
  ];
  const location = useOrdersState((state) => state.location);
  const today = useClock((nowMs) => businessDayOf(nowMs, location));
  const queryOf = ([first, last]: readonly [number, number]): string =>
    `from=${addDays(today, -first)}&to=${addDays(today, -last)}`;
  const range = { from: params.get('from') ?? addDays(today, -6), to: params.get('to') ?? today };
  const query = String(new URLSearchParams(range));
  const settled = useSettled(query);
  const summary = useApiQuery(api.reports.summary, { slug, query: new URLSearchParams(settled) });
  const decimal = (0.5).toLocaleString(locale).includes(',') ? 'comma' : 'dot';

  return (
    <>
      <div className="flex flex-wrap items-end gap-3">
        <Segmented
          label={t('reports.period')}
          value={query}
          options={Object.entries(USUAL_RANGES).map(([name, days]) => [
            queryOf(days),
            t(`reports.ranges.${name as 'today'}`),
          ])}
          onChange={(picked) => replaceParams(Object.fromEntries(new URLSearchParams(picked)))}
        />
        {(['from', 'to'] as const).map((name) => (
          <DayField
            key={name}
            label={t(`history.${name}`)}
            day={range[name]}
            className="max-sm:grow max-sm:basis-2/5"
            onChange={(day) => replaceParams({ [name]: day })}
          />
        ))}
        <div className="ml-auto flex flex-wrap gap-3">
          <EndOfDayLink day={range.to} />
          <a
            href={urlOf(api.reports.export, { slug, query: { ...range, decimal } })}
            download
            className={buttonClass()}
          >
            <Download />
            {t('reports.export')}
          </a>
        </div>
      </div>
      <Loaded query={summary}>
        {(report) => (
          <div
            aria-busy={summary.isOutdated || settled !== query}
            className="grid grid-cols-1 gap-3 aria-busy:animate-pulse lg:grid-cols-2"
          >
            <Headlines report={report} />
            {report.orders === 0 ? (
              <div className="col-span-full panel">
                <EmptyNotice icon={ChartColumn}>{t('reports.noOrders')}</EmptyNotice>
              </div>
            ) : (
              <>
                <Stages report={report} />
                <DailyChart report={report} />
                <HeatMap report={report} />
                <Promises report={report} />
                <Breakdowns report={report} />
              </>
            )}
            {isOwner && <LocationComparison report={report} />}
          </div>
        )}
      </Loaded>
    </>
  );
}

export function Reports(): ReactNode {
  const t = useTranslations('shell');
  // "Today" is the server's, which is known once the orders have loaded.
  const isLoaded = useOrdersState((state) => state.isLoaded);
  return (
    <div className="relative overflow-y-auto">
      <div className="mx-auto grid max-w-7xl grid-cols-1 gap-3 p-4">
        <h1 className="text-xl font-semibold">{t('screens.reports')}</h1>
        {isLoaded ? <Report /> : <Skeleton className="h-64" />}
      </div>
    </div>
  );
}
