import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Holding } from '@/lib/api/cash';
import { serverNow } from '@/lib/client/server-clock';
import { useFormats } from '../ui/use-formats';
import { Figures } from './Figures';
import { useMoney } from './use-money';

/** What a rider's cash is made of. */
export function CountedOrders({ orders, float, currency }: Holding): ReactNode {
  const t = useTranslations('cash');
  const [formats, money] = [useFormats(), useMoney(currency)];
  return (
    <Figures
      headings={orders.length > 0 ? [t('order'), t('tip'), t('collected')] : undefined}
      rows={[
        ...orders.map(({ displayNumber, deliveredAt, amount, tip }) => ({
          label: (
            <>
              <bdi className="font-medium">#{displayNumber}</bdi>{' '}
              <span className="ml-1 text-soft tabular-nums">
                {formats.timeFrom(serverNow(), deliveredAt)}
              </span>
            </>
          ),
          cells: [tip > 0 && <span className="text-soft">{money(tip)}</span>, money(amount)],
        })),
        float > 0 && { label: t('float'), cells: [null, money(float)] },
      ]}
    />
  );
}
