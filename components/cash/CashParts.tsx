import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { CurrencyDay } from '@/lib/api/end-of-day';
import { ORDER_STATUS_LABELS } from '../order/order-labels';
import { useFormats } from '../ui/use-formats';
import { Joined, Sentence } from '../ui/UserText';
import { Figures } from './Figures';
import { HoldingParts } from './HoldingParts';
import { Part } from './Part';
import { useMoney } from './use-money';

export function StillOut({
  day,
  currency,
  sales,
  holdings,
  openOrders,
}: CurrencyDay & { day: string }): ReactNode {
  const t = useTranslations();
  const [formats, money] = [useFormats(), useMoney(currency)];
  return (
    <Part
      title={t('endOfDay.stillOut')}
      isEmpty={holdings.length + openOrders.length + sales.handedInLater === 0}
    >
      {holdings.length + sales.handedInLater > 0 && (
        <Figures
          headings={[t('cash.held'), t('endOfDay.amount')]}
          rows={[
            ...holdings.map((holding) => ({
              label: holding.riderName,
              detail: <HoldingParts {...holding} />,
              cells: [money(holding.expected)],
            })),
            sales.handedInLater > 0 && {
              label: t('endOfDay.handedInLater'),
              cells: [money(sales.handedInLater)],
            },
          ]}
        />
      )}
      {openOrders.length > 0 && (
        <Figures
          headings={[t('endOfDay.openOrders'), t('endOfDay.total'), t('endOfDay.toCollect')]}
          rows={openOrders.map(({ displayNumber, status, businessDay, amount, amountDue }) => ({
            label: (
              <Joined
                parts={[
                  `#${displayNumber}`,
                  t(ORDER_STATUS_LABELS[status]),
                  businessDay !== day && formats.day(businessDay),
                ]}
              />
            ),
            cells: [money(amount), money(amountDue)],
          }))}
        />
      )}
    </Part>
  );
}

export function Floats({ currency, floats }: CurrencyDay): ReactNode {
  const t = useTranslations('endOfDay');
  const [formats, money] = [useFormats(), useMoney(currency)];
  return (
    <Part title={t('floats')} isEmpty={floats.length === 0}>
      <Figures
        rows={floats.map(({ riderName, at, actor, amount, balance }) => ({
          label: riderName,
          detail: (
            <Sentence userTexts={[actor]}>
              {t(amount === balance ? 'floatGiven' : 'floatChanged', {
                actor,
                time: formats.time(at),
                balance: money(balance),
              })}
            </Sentence>
          ),
          cells: [money(amount)],
        }))}
      />
    </Part>
  );
}
