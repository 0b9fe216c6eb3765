import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { SECOND_MS } from '@/lib/domain/time';
import { WarningNotice } from '../ui/Notice';
import { useApiQuery } from '../ui/use-api-query';

/** Says why a search may be slow, and follows a build until it ends. */
export function SearchIndexNotice(): ReactNode {
  const t = useTranslations('history.index');
  const { slug } = useOrderStore();
  const [isFollowing, setIsFollowing] = useState(false);
  const refetchEveryMs = isFollowing ? 3 * SECOND_MS : undefined;
  const { data } = useApiQuery(api.orders.searchIndex, { slug }, { refetchEveryMs });
  const isUnfinished = data?.state === 'waiting' || data?.state === 'building';
  if (isUnfinished !== isFollowing) setIsFollowing(isUnfinished);

  if (data?.state === 'unavailable') return <WarningNotice>{t('unavailable')}</WarningNotice>;
  if (data?.state !== 'building') return null;
  return <WarningNotice>{t('building', { share: data.percent / 100 })}</WarningNotice>;
}
