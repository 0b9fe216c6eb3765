import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import type { CurrencyDay, EndOfDay } from '@/lib/api/end-of-day';
import { sumOf } from '@/lib/domain/takings';
import { useFormats } from '../ui/use-formats';
import { Joined } from '../ui/UserText';
import { Floats, StillOut } from './CashParts';
import { Difference } from './Difference';
import { Bill, Cancellations, Channels, Payments, Refunds, Tips } from './SalesParts';
import { Settlements } from './Settlements';
import { useMoney } from './use-money';

const PAIR = 'grid grid-cols-1 gap-3 md:grid-cols-2 print:grid-cols-2 print:gap-x-8';

function Headlines({ currency, sales, settled, holdings }: CurrencyDay): ReactNode {
  const t = useTranslations();
  const money = useMoney(currency);
  const tiles: [string, ReactNode][] = [
    [t('reports.revenue'), money(sales.revenue)],
    [t('endOfDay.cashCounted'), money(settled.counted)],
    [
      t('cash.difference'),
      settled.counted === 0 && settled.difference === 0 ? (
        '–'
      ) : (
        <Difference key={currency} amount={settled.difference} currency={currency} />
      ),
    ],
    [t('cash.held'), money(sumOf(holdings, ({ expected }) => expected))],
  ];
  return (
    <dl className="grid grid-cols-2 gap-3 md:grid-cols-4 print:grid-cols-4">
      {tiles.map(([label, figure]) => (
        <div key={label} className="grid content-between gap-0.5 panel p-4 print:p-2">
          <dt className="font-medium text-soft">{label}</dt>
          <dd className="text-lg font-semibold tabular-nums lg:text-2xl print:text-base">
            {figure}
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** The day's figures, each currency by itself. It is rendered once for the screen and once for paper. */
export function DaySheet({ report: { day, asOf, currencies } }: { report: EndOfDay }): ReactNode {
  const t = useTranslations('endOfDay');
  const formats = useFormats();
  const name = useOrdersState(({ location }) => location.name);
  return (
    <div className="space-y-3 print:space-y-4">
      <p className="text-soft">
        <Joined parts={[name, formats.fullDay(day), t('asOf', { time: formats.dateTime(asOf) })]} />
      </p>
      {currencies.map((part) => (
        <div key={part.currency} className="space-y-3 print:space-y-4">
          {currencies.length > 1 && (
            <h2 className="pt-2 text-lg font-semibold">
              {t('inCurrency', { currency: part.currency })}
            </h2>
          )}
          <Headlines {...part} />
          <div className={PAIR}>
            <Bill {...part} />
            <Payments {...part} />
          </div>
          <div className={PAIR}>
            <Channels {...part} />
            <Tips {...part} />
          </div>
          <Settlements {...part} />
          <div className={PAIR}>
            <StillOut {...part} day={day} />
            <Floats {...part} />
          </div>
          <div className={PAIR}>
            <Refunds {...part} />
            <Cancellations {...part} />
          </div>
        </div>
      ))}
    </div>
  );
}
