import { UtensilsCrossed } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { memo, useId, useMemo, type ReactNode, type Ref } from 'react';
import type { Dish } from '@/lib/client/dishes';
import type { DraftLine } from '@/lib/client/draft-lines';
import { isSoldOut } from '@/lib/domain/menu';
import { Button } from '../ui/Button';
import { EmptyNotice } from '../ui/Notice';
import { useCoarseNow } from '../ui/use-clock';
import { DishTile } from './DishTile';
import type { Ordering } from './use-ordering';

/** A guess at a category's height until it has been shown: rows of three. */
const REM_PER_TILE = 1.75;

interface Category {
  id: string;
  title: string;
  dishes: Dish[];
}

interface SectionProps {
  category: Category;
  currency: string;
  /** How many of each dish are on the order, joined by commas so that it compares by value. */
  counts: string;
  current: Dish | undefined;
  onPick: (dish: Dish) => void;
}

/** The browser neither styles nor paints a category that is out of view. */
const Section = memo(function Section({
  category,
  currency,
  counts,
  current,
  onPick,
}: SectionProps): ReactNode {
  const { id, title, dishes } = category;
  const nowMs = useCoarseNow();
  const countAt = counts.split(',').map(Number);
  return (
    <div
      id={id}
      className="px-3 pt-2 pb-1 [content-visibility:auto] first:pt-3"
      style={{ containIntrinsicHeight: `auto ${dishes.length * REM_PER_TILE}rem` }}
    >
      {title && (
        <h3 className="mb-1.5 font-semibold text-soft">
          <bdi>{title}</bdi>
        </h3>
      )}
      <div className="grid grid-cols-[repeat(auto-fill,minmax(8.5rem,1fr))] gap-2">
        {dishes.map((dish, index) => (
          <DishTile
            key={dish.id}
            {...{ dish, currency, onPick }}
            count={countAt[index] ?? 0}
            isOut={isSoldOut(dish, nowMs)}
            isCurrent={dish === current}
          />
        ))}
      </div>
    </div>
  );
});

const CategoryLinks = memo(function CategoryLinks({
  categories,
}: {
  categories: Category[];
}): ReactNode {
  const t = useTranslations('orderForm');
  return categories.map(({ id, title }) => (
    <Button
      key={id}
      tone="quiet"
      className="-outline-offset-2"
      aria-label={t('showCategory', { name: title })}
      onClick={() => document.getElementById(id)?.scrollIntoView({ inline: 'nearest' })}
    >
      <bdi>{title}</bdi>
    </Button>
  ));
});

function useCategories(dishes: Dish[], isSearch: boolean): Category[] {
  const other = useTranslations('orderForm')('noCategory');
  const id = useId();
  return useMemo(() => {
    const byTitle = new Map<string, Dish[]>();
    for (const dish of dishes) {
      const title = isSearch ? '' : (dish.category ?? other);
      byTitle.set(title, [...(byTitle.get(title) ?? []), dish]);
    }
    return [...byTitle].map(([title, dishes], index) => ({
      id: id + index,
      title: byTitle.size > 1 ? title : '',
      dishes,
    }));
  }, [dishes, isSearch, other, id]);
}

interface Props extends Pick<SectionProps, 'current' | 'onPick'> {
  ref: Ref<HTMLDivElement>;
  dishes: Dish[];
  ordering: Ordering;
  lines: DraftLine[];
  /** The dishes are matches, best first, and not the whole menu. */
  isSearch: boolean;
  /** A dish's choices lie on top. */
  isCovered: boolean;
}

/** All categories are in one list, so no dish is more than a scroll away. Their names jump along it. */
export function DishTiles({
  ref,
  dishes,
  ordering,
  lines,
  current,
  isSearch,
  isCovered,
  onPick,
}: Props): ReactNode {
  const t = useTranslations('orderForm');
  const categories = useCategories(dishes, isSearch);
  const counts = new Map<string, number>();
  for (const { name, quantity } of lines)
    counts.set(name, (counts.get(name) ?? 0) + Number(quantity));

  return (
    <>
      {categories.length > 1 && (
        <div
          inert={isCovered}
          className="flex shrink-0 gap-1 overflow-x-auto border-b px-3 py-1.5 inert:invisible"
        >
          <CategoryLinks categories={categories} />
        </div>
      )}
      {/* No tile is a tab stop, so hiding is enough. Making them inert would restyle every one. */}
      <div
        ref={ref}
        role="group"
        aria-label={t('dishes')}
        aria-hidden={isCovered}
        tabIndex={isCovered ? -1 : 0}
        className="min-h-0 flex-1 overflow-y-auto pb-3 -outline-offset-2 will-change-scroll"
      >
        {dishes.length === 0 && (
          <EmptyNotice icon={UtensilsCrossed}>
            {t(ordering.isLoading ? 'menuLoading' : isSearch ? 'noMatch' : 'noMenu')}
          </EmptyNotice>
        )}
        {categories.map((category) => (
          <Section
            key={category.id}
            {...{ category, current, onPick }}
            currency={ordering.currency}
            counts={category.dishes.map(({ name }) => counts.get(name) ?? 0).join()}
          />
        ))}
      </div>
    </>
  );
}
