import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { OrderListDto } from '@/lib/api/order';
import { toggleSelected, useSelection } from './selection';

export function SelectBox({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations('board');
  const isSelected = useSelection(({ ids }) => ids.has(order.id));
  return (
    <label className="grid size-11 shrink-0 cursor-pointer place-items-center">
      <input
        type="checkbox"
        className="size-4.5 cursor-pointer accent-accent"
        aria-label={t('select', { number: order.displayNumber })}
        checked={isSelected}
        onChange={() => toggleSelected(order.id)}
      />
    </label>
  );
}
