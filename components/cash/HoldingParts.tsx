import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Holding } from '@/lib/api/cash';
import { Joined } from '../ui/UserText';
import { useMoney } from './use-money';

/** "2 orders · €20.00 float". */
export function HoldingParts({ orders, float, currency }: Holding): ReactNode {
  const t = useTranslations('cash');
  const money = useMoney(currency);
  return (
    <Joined
      parts={[
        orders.length > 0 && t('orderCount', { count: orders.length }),
        float > 0 && t('floatAmount', { amount: money(float) }),
      ]}
    />
  );
}
