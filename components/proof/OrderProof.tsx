import Image from 'next/image';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import { PHOTO_KEPT_DAYS } from '@/lib/api/limits';
import type { OrderListDto } from '@/lib/api/order';
import { api } from '@/lib/client/api';
import { urlOf } from '@/lib/client/api-request';
import { Loaded } from '../ui/Loaded';
import { WarningNotice } from '../ui/Notice';
import { useApiQuery } from '../ui/use-api-query';

/** A delivery's proof, in the order's details. */
export function OrderProof({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations('order.proof');
  const ids = { slug: useOrderStore().slug, id: order.id };
  const query = useApiQuery(api.proof.get, ids, { refetchOn: String(order.version) });
  const photoUrl = urlOf(api.proof.photo, ids);
  // Most orders have none, so no skeleton is shown for it.
  if (!query.data && !query.problem) return null;
  return (
    <Loaded query={query}>
      {({ isLeftAtDoor, photoState }) => (
        <div className="grid justify-items-start gap-2 empty:hidden">
          {isLeftAtDoor && <h3 className="font-semibold">{t('leftAtDoor')}</h3>}
          {photoState === 'stored' && (
            <a href={photoUrl} target="_blank" rel="noreferrer">
              <Image
                unoptimized
                src={photoUrl}
                alt={t('photo')}
                width={256}
                height={256}
                className="h-auto max-h-64 w-auto rounded-lg border"
              />
            </a>
          )}
          {photoState === 'missing' && <WarningNotice>{t('missing')}</WarningNotice>}
          {photoState !== 'missing' && photoState !== 'none' && (
            <p className="text-soft">{t(photoState, { days: PHOTO_KEPT_DAYS })}</p>
          )}
        </div>
      )}
    </Loaded>
  );
}
