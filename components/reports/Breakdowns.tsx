import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import type { Share, Summary } from '@/lib/api/reports';
import { api } from '@/lib/client/api';
import { useApiQuery } from '../ui/use-api-query';
import { useFormats } from '../ui/use-formats';
import { BarTable } from './BarTable';
import { Card } from './Card';
import { useDrill, type Filters } from './use-drill';
import { useFigures } from './use-figures';

const MAX_ROWS = 10;

export function Breakdowns({ report }: { report: Summary }): ReactNode {
  const t = useTranslations('reports');
  const [formats, drill] = [useFormats(), useDrill(report)];

  function card(
    kind: 'partners' | 'riders' | 'dishes' | 'reasons',
    filtersFor: (share: Share) => Filters,
  ): ReactNode {
    const hasRevenue = kind !== 'reasons';
    const rows = report[kind].slice(0, MAX_ROWS).map((share: Share & { quantity?: number }) => {
      const value = share.quantity ?? share.orders;
      const cells = [
        String(value),
        ...(hasRevenue ? [formats.money(share.revenue, report.currency)] : []),
      ];
      return {
        name: share.name || t('unnamed'),
        href: share.key ? drill(filtersFor(share)) : undefined,
        value,
        cells,
      };
    });
    return (
      <Card title={t(`by.${kind}`)}>
        <BarTable
          headings={[
            t('name'),
            t(kind === 'dishes' ? 'sold' : 'orders'),
            ...(hasRevenue ? [t('revenue')] : []),
          ]}
          rows={rows}
        />
      </Card>
    );
  }

  return (
    <>
      {card('partners', ({ key }) => ({ partner: key }))}
      {card('riders', ({ key }) => ({ riderId: key }))}
      {card('dishes', ({ name }) => ({ dish: name }))}
      {card('reasons', ({ key }) => ({ reason: key, status: 'CANCELLED' }))}
    </>
  );
}

export function LocationComparison({ report: { from, to } }: { report: Summary }): ReactNode {
  const t = useTranslations('reports');
  const [formats, figures] = [useFormats(), useFigures()];
  const here = useOrdersState(({ location }) => location);
  const { data } = useApiQuery(api.reports.compare, { query: { from, to } });
  // Made-up takings have no place in a real restaurant's report.
  const locations = data?.locations.filter(({ isSample }) => here.isSample || !isSample) ?? [];
  if (locations.length < 2) return null;
  return (
    <Card title={t('by.locations')} className="col-span-full">
      <BarTable
        headings={[t('name'), t('orders'), t('revenue'), t('onTime')]}
        rows={locations.map(({ slug, name, orders, revenue, currency, onTimeShare }) => ({
          name,
          href: `/l/${slug}/reports?from=${from}&to=${to}`,
          value: orders,
          cells: [String(orders), formats.money(revenue, currency), figures.percent(onTimeShare)],
        }))}
      />
    </Card>
  );
}
