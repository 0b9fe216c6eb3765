import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import { memo, useEffect, useRef, type ReactNode } from 'react';
import type { Dish } from '@/lib/client/dishes';
import { useFormats } from '../ui/use-formats';

interface Props {
  dish: Dish;
  currency: string;
  /** How many are on the order. */
  count: number;
  isOut: boolean;
  /** Enter would pick it. */
  isCurrent: boolean;
  onPick: (dish: Dish) => void;
}

/** Keys reach a tile through the search field, so that Tab need not pass 300 of them. */
export const DishTile = memo(function DishTile(props: Props): ReactNode {
  const { dish, currency, count, isOut, isCurrent, onPick } = props;
  const t = useTranslations();
  const price = useFormats().money(dish.price, currency);
  const tile = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (isCurrent) tile.current?.scrollIntoView({ block: 'nearest' });
  }, [isCurrent]);
  return (
    <button
      ref={tile}
      type="button"
      tabIndex={-1}
      className={clsx(
        'flex min-h-[4.5rem] scroll-m-2 flex-col justify-between gap-1 rounded-xl border p-2.5 text-left active:bg-hover',
        count > 0 && 'border-accent',
        isOut ? 'border-dashed border-edge text-soft' : 'bg-surface shadow-card',
        isCurrent && 'outline-2 outline-accent',
      )}
      onClick={() => onPick(dish)}
    >
      <bdi className="leading-tight font-semibold">{dish.name}</bdi>{' '}
      <span className="flex min-h-6 w-full items-center justify-between gap-1 text-soft tabular-nums">
        {isOut ? (
          <b className="font-semibold text-danger">{t('menu.soldOut')}</b>
        ) : dish.sizes.length > 1 ? (
          t('orderForm.fromPrice', { price })
        ) : (
          price
        )}{' '}
        {count > 0 && <span className="chip bg-accent text-on-accent">{count}×</span>}
      </span>
    </button>
  );
});
