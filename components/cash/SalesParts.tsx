import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { CurrencyDay, Sales } from '@/lib/api/end-of-day';
import { sumOf } from '@/lib/domain/takings';
import { Joined } from '../ui/UserText';
import { Figures, type FigureRow } from './Figures';
import { Part } from './Part';
import { useMoney } from './use-money';

export function Bill({ currency, sales }: CurrencyDay): ReactNode {
  const t = useTranslations('endOfDay.bill');
  const money = useMoney(currency);
  const row = (label: string, amount: number): FigureRow => ({ label, cells: [money(amount)] });
  const taxRow = ({ isIncluded, percent, amount }: Sales['taxes'][number]): FigureRow =>
    row(
      percent === null ? t('tax') : t(isIncluded ? 'includedTaxAt' : 'taxAt', { percent }),
      amount,
    );
  const fees = sales.fees.map(({ label, amount }) => `${label} ${money(amount)}`);
  return (
    <Part title={t('title')}>
      <Figures
        rows={[
          row(t('dishes'), sales.dishes),
          {
            ...row(
              t('fees'),
              sumOf(sales.fees, ({ amount }) => amount),
            ),
            detail: fees.length > 0 && <Joined parts={fees} />,
          },
          row(t('discounts'), sales.discounts),
          sales.refunded !== 0 && row(t('refunded'), sales.refunded),
          ...sales.taxes.filter(({ isIncluded }) => !isIncluded).map(taxRow),
          sales.adjustments !== 0 && row(t('adjustments'), sales.adjustments),
          { ...row(t('revenue', { count: sales.orders }), sales.revenue), isTotal: true },
          row(t('tips'), sales.tips),
          { ...row(t('total'), sales.total), isTotal: true },
          ...sales.taxes.filter(({ isIncluded }) => isIncluded).map(taxRow),
        ]}
      />
    </Part>
  );
}

export function Payments({ currency, sales }: CurrencyDay): ReactNode {
  const t = useTranslations('endOfDay');
  const money = useMoney(currency);
  return (
    <Part title={t('payments')} hint={t('paymentsHint')} isEmpty={sales.payments.length === 0}>
      <Figures
        headings={[t('method'), t('orders'), t('amount')]}
        rows={[
          ...sales.payments.map(({ paidBy, orders, amount }) => ({
            label: t(`paidBy.${paidBy}`),
            cells: [orders, money(amount)],
          })),
          { label: t('bill.total'), cells: [null, money(sales.total)], isTotal: true },
        ]}
      />
    </Part>
  );
}

export function Channels({ currency, sales }: CurrencyDay): ReactNode {
  const t = useTranslations();
  const money = useMoney(currency);
  const nameOf = (source: string | null): string | null =>
    source === 'staff' || source === 'sample' || source === 'api'
      ? t(`endOfDay.sources.${source}`)
      : source;
  return (
    <Part title={t('endOfDay.channels')} isEmpty={sales.orders === 0}>
      <Figures
        headings={[t('endOfDay.channel'), t('endOfDay.orders'), t('reports.revenue')]}
        rows={[
          ...sales.channels.map(({ partnerName, source, orders, amount }) => ({
            label: partnerName ?? nameOf(source),
            cells: [orders, money(amount)],
          })),
          {
            label: t('endOfDay.total'),
            cells: [sales.orders, money(sales.revenue)],
            isTotal: true,
          },
        ]}
      />
    </Part>
  );
}

export function Tips({ currency, sales }: CurrencyDay): ReactNode {
  const t = useTranslations('endOfDay');
  const money = useMoney(currency);
  return (
    <Part title={t('tips')} hint={t('tipsHint')} isEmpty={sales.tips === 0}>
      <Figures
        headings={[t('rider'), t('orders'), t('amount')]}
        rows={[
          ...sales.tipsByRider.map(({ riderName, orders, amount }) => ({
            label: riderName ?? t('noRider'),
            cells: [orders, money(amount)],
          })),
          { label: t('total'), cells: [null, money(sales.tips)], isTotal: true },
        ]}
      />
    </Part>
  );
}

export function Refunds({ currency, sales: { refunds } }: CurrencyDay): ReactNode {
  const t = useTranslations('endOfDay');
  const money = useMoney(currency);
  const owed = sumOf(refunds, ({ kind, amount }) => (kind === 'refunded' ? 0 : amount));
  return (
    <Part title={t('refunds')} hint={owed > 0 && t('refundsHint')} isEmpty={refunds.length === 0}>
      <Figures
        rows={[
          ...refunds.map(({ displayNumber, partnerName, kind, amount }) => ({
            label: <Joined parts={[`#${displayNumber}`, partnerName]} />,
            detail: t(`refundKinds.${kind}`),
            cells: [money(amount)],
          })),
          owed > 0 && { label: t('owedBack'), cells: [money(owed)], isTotal: true },
        ]}
      />
    </Part>
  );
}

export function Cancellations({ currency, sales: { cancellations } }: CurrencyDay): ReactNode {
  const t = useTranslations('endOfDay');
  const money = useMoney(currency);
  const total = sumOf(cancellations, ({ amount }) => amount);
  return (
    <Part title={t('cancellations')} isEmpty={cancellations.length === 0}>
      <Figures
        rows={[
          ...cancellations.map(({ displayNumber, reason, amount }) => ({
            label: <Joined parts={[`#${displayNumber}`, reason]} />,
            cells: [money(amount)],
          })),
          { label: t('total'), cells: [money(total)], isTotal: true },
        ]}
      />
    </Part>
  );
}
