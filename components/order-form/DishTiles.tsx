import clsx from 'clsx';
import { UtensilsCrossed } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { memo, useEffect, useId, useRef, type ReactNode, type Ref } from 'react';
import type { Dish } from '@/lib/client/dishes';
import type { DraftLine } from '@/lib/client/draft-lines';
import { isSoldOut } from '@/lib/domain/menu';
import { Button } from '../ui/Button';
import { EmptyNotice } from '../ui/Notice';
import { useCoarseNow } from '../ui/use-clock';
import { useFormats } from '../ui/use-formats';
import type { Ordering } from './use-ordering';

interface TileProps {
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
const DishTile = memo(function DishTile(props: TileProps): ReactNode {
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

interface Props extends Pick<TileProps, 'onPick'> {
  ref: Ref<HTMLDivElement>;
  dishes: Dish[];
  ordering: Ordering;
  lines: DraftLine[];
  current: Dish | undefined;
  /** The dishes are matches, best first, and not the whole menu. */
  isSearch: boolean;
}

function byCategory(dishes: Dish[]): [category: string, dishes: Dish[]][] {
  const categories = new Map<string, Dish[]>();
  for (const dish of dishes) {
    const category = dish.category ?? '';
    if (!categories.get(category)?.push(dish)) categories.set(category, [dish]);
  }
  return [...categories];
}

/** All categories are in one list, so no dish is more than a scroll away. Their names jump along it. */
export function DishTiles({
  ref,
  dishes,
  ordering,
  lines,
  current,
  isSearch,
  onPick,
}: Props): ReactNode {
  const t = useTranslations('orderForm');
  const id = useId();
  const nowMs = useCoarseNow();
  const sections = isSearch ? [['', dishes] as const] : byCategory(dishes);
  const counts = new Map<string, number>();
  for (const { name, quantity } of lines)
    counts.set(name, (counts.get(name) ?? 0) + Number(quantity));
  const titleOf = (category: string): string => category || t('noCategory');
  const hasTitles = sections.length > 1;

  return (
    <>
      {hasTitles && (
        <div className="flex shrink-0 gap-1 overflow-x-auto border-b px-3 py-1.5">
          {sections.map(([category], index) => (
            <Button
              key={category}
              tone="quiet"
              className="-outline-offset-2"
              aria-label={t('showCategory', { name: titleOf(category) })}
              onClick={() =>
                document.getElementById(id + index)?.scrollIntoView({ inline: 'nearest' })
              }
            >
              <bdi>{titleOf(category)}</bdi>
            </Button>
          ))}
        </div>
      )}
      <div
        ref={ref}
        tabIndex={0}
        role="group"
        aria-label={t('dishes')}
        className="min-h-0 flex-1 overflow-y-auto pb-3 -outline-offset-2"
      >
        {dishes.length === 0 && (
          <EmptyNotice icon={UtensilsCrossed}>
            {t(ordering.isLoading ? 'menuLoading' : isSearch ? 'noMatch' : 'noMenu')}
          </EmptyNotice>
        )}
        {sections.map(([category, inSection], index) => (
          <div key={category} id={id + index} className="px-3 pt-3">
            {hasTitles && (
              <h3 className="mb-1.5 font-semibold text-soft">
                <bdi>{titleOf(category)}</bdi>
              </h3>
            )}
            <div className="grid grid-cols-[repeat(auto-fill,minmax(8.5rem,1fr))] gap-2">
              {inSection.map((dish) => (
                <DishTile
                  key={dish.id}
                  dish={dish}
                  currency={ordering.currency}
                  count={counts.get(dish.name) ?? 0}
                  isOut={isSoldOut(dish, nowMs)}
                  isCurrent={dish === current}
                  onPick={onPick}
                />
              ))}
            </div>
          </div>
        ))}
      </div>
    </>
  );
}
