import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { OrderListDto } from '@/lib/api/order';
import { isFinished } from '@/lib/domain/order-status';

/** Says what is unclear about when an open order is wanted. It stays until someone sets the time. */
export function TimeDoubt({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations('order');
  const { isDayOnly, unusedDate, status } = order;
  if (isFinished(status) || !(isDayOnly || unusedDate)) return null;
  return (
    <p data-time-doubt className="rounded-md bg-warn-tint px-2 py-1 text-[0.9em] text-warn">
      <b className="font-semibold">{t(unusedDate ? 'checkTime' : 'noTimeChosen')}</b>
      {unusedDate && <bdi className="block">{unusedDate}</bdi>}
    </p>
  );
}
