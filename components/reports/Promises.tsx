import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Summary } from '@/lib/api/reports';
import { Card } from './Card';
import { useFigures } from './use-figures';

/** How many promises were kept, and how well the kitchen's ready times were foreseen. */
export function Promises({ report }: { report: Summary }): ReactNode {
  const t = useTranslations('reports.promises');
  const { percent, minutes } = useFigures();
  const { promises, readyTimes, onTimeShare } = report;
  const bias = readyTimes.biasSeconds ?? 0;
  return (
    <Card title={t('title')} className="col-span-full">
      <p>
        {promises.judged === 0
          ? t('noneJudged')
          : t('kept', { ...promises, share: percent(onTimeShare) })}
      </p>
      <p>
        {readyTimes.orders === 0
          ? t('noneForeseen')
          : t('error', {
              count: readyTimes.orders,
              median: minutes(readyTimes.medianErrorSeconds),
              p90: minutes(readyTimes.p90ErrorSeconds),
            })}{' '}
        {Math.abs(bias) >= 60 &&
          t(bias > 0 ? 'later' : 'sooner', { bias: minutes(Math.abs(bias)) })}
      </p>
    </Card>
  );
}
