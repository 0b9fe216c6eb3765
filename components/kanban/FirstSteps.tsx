import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { OrderPage } from '@/lib/api/order';
import { usePagePath } from '../shell/screens';
import { buttonClass } from '../ui/Button';
import { useResource } from '../ui/use-resource';

/** For a restaurant that has never had an order. A board that is merely quiet shows nothing. */
export function FirstSteps(): ReactNode {
  const t = useTranslations('board.firstSteps');
  const { data } = useResource<OrderPage>(`${useOrderStore().base}/orders?limit=1`);
  const [settings, dispatch] = [usePagePath('settings'), usePagePath('dispatch')];
  if (data?.orders.length !== 0) return null;
  const steps = [
    ['menu', `${settings}/menu`],
    ['channel', `${settings}/channels`],
    ['riders', dispatch],
  ] as const;
  return (
    <nav aria-label={t('title')} className="mx-1.5 grid gap-1.5 panel p-2.5">
      <h3 className="font-semibold">{t('title')}</h3>
      {steps.map(([step, href]) => (
        <Link key={step} href={href} prefetch={false} className={buttonClass('tinted', 'px-2')}>
          {t(step)}
        </Link>
      ))}
    </nav>
  );
}
