import { GripVertical } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { memo, type ReactNode } from 'react';
import type { OrderListDto } from '@/lib/api/order';
import { isFinished } from '@/lib/domain/order-status';
import { NextStepButton } from '../order/NextStepButton';
import { SelectBox } from '../order/SelectBox';

export const CardControls = memo(function CardControls({
  order,
}: {
  order: OrderListDto;
}): ReactNode {
  const t = useTranslations('board');

  if (isFinished(order.status)) return null;
  const values = { number: order.displayNumber };
  return (
    <div className="flex justify-end pb-2 pl-2">
      <NextStepButton order={order} className="flex-1" />
      <SelectBox order={order} />
      <button
        type="button"
        data-grip
        aria-label={t('grip', values)}
        className="grid size-11 shrink-0 cursor-grab! touch-none! place-items-center rounded-lg text-base text-soft"
      >
        <GripVertical />
      </button>
    </div>
  );
});
