import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { usePagePath } from '../shell/screens';
import { buttonClass } from '../ui/Button';
import { useApiQuery } from '../ui/use-api-query';

/** For a restaurant that has never had an order. A board that is merely quiet shows nothing. */
export function FirstSteps(): ReactNode {
  const t = useTranslations('board.firstSteps');
  const { slug } = useOrderStore();
  const { data } = useApiQuery(api.orders.list, { slug, query: { limit: 1 } });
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
