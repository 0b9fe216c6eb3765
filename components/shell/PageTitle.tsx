import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import { useScreenName } from './screens';
import { useNewOrderCount } from './use-new-order-notices';

/** A tab in the background still shows what needs attention. */
export function PageTitle(): ReactNode {
  const t = useTranslations('shell');
  const count = useNewOrderCount();
  const isStale = useOrdersState(({ connection }) => connection === 'stale');
  const name = useOrdersState(({ location }) => location.name);
  const parts = [
    count > 0 && t('newInTitle', { count }),
    isStale && t('connection.stale'),
    t(`screens.${useScreenName()}`),
    name,
  ];
  return <title>{parts.filter(Boolean).join(' · ')}</title>;
}
