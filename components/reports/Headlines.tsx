import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Period, Summary } from '@/lib/api/reports';
import { useFormats } from '../ui/use-formats';
import { BarTable } from './BarTable';
import { Card } from './Card';
import { useDrill, type Filters } from './use-drill';
import { useFigures } from './use-figures';

export function Headlines({ report }: { report: Summary }): ReactNode {
  const t = useTranslations('reports');
  const [formats, figures, drill] = [useFormats(), useFigures(), useDrill(report)];
  const money = (amount: number | null): string =>
    amount === null ? '–' : formats.money(amount, report.currency);
  const tiles: [label: string, show: (period: Period) => string, filters?: Filters][] = [
    [t('orders'), ({ orders }) => String(orders)],
    [
      t('revenue'),
      ({ revenue, otherRevenue }) =>
        [
          money(revenue),
          ...otherRevenue.map(({ amount, currency }) => formats.money(amount, currency)),
        ].join(' + '),
    ],
    [t('average'), ({ averageOrder }) => money(averageOrder)],
    [t('onTime'), ({ onTimeShare }) => figures.percent(onTimeShare), { onTime: 'false' }],
    [t('cancelled'), ({ cancelled }) => String(cancelled), { status: 'CANCELLED' }],
  ];
  return (
    <div className="col-span-full grid grid-cols-2 gap-3 md:grid-cols-5">
      {tiles.map(([label, show, filters]) => (
        <Link
          key={label}
          href={drill(filters)}
          prefetch={false}
          className="grid content-start gap-0.5 panel p-4 hover:border-edge max-md:last:col-span-full"
        >
          <span className="font-medium text-soft">{label}</span>
          <b className="text-2xl font-semibold tabular-nums">{show(report)}</b>
          <span className="text-xs text-soft tabular-nums">
            {t('before', { value: show(report.previous) })}
          </span>
        </Link>
      ))}
    </div>
  );
}

export function Stages({ report }: { report: Summary }): ReactNode {
  const t = useTranslations('reports');
  const [{ minutes }, drill] = [useFigures(), useDrill(report)];
  const slowest = report.stages.find(({ stage }) => stage === report.slowestStage);
  return (
    <Card title={t('whereTimeGoes')}>
      {slowest && (
        <p>
          {t('slowest', {
            stage: t(`stages.${slowest.stage}`).toLowerCase(),
            median: minutes(slowest.medianSeconds),
            p90: minutes(slowest.p90Seconds),
          })}
        </p>
      )}
      <BarTable
        headings={[t('stage'), t('median'), t('p90'), t('medianBefore')]}
        rows={report.stages.map(({ stage, medianSeconds, p90Seconds }, index) => ({
          name: t(`stages.${stage}`),
          href: p90Seconds === null ? undefined : drill({ stage, minSeconds: p90Seconds }),
          value: medianSeconds ?? 0,
          reach: p90Seconds ?? 0,
          cells: [
            medianSeconds,
            p90Seconds,
            report.previous.stages[index]?.medianSeconds ?? null,
          ].map(minutes),
        }))}
      />
    </Card>
  );
}
