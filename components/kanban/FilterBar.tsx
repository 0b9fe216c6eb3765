import { X } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FILTER_PARAMS, filterFrom, isFiltering } from '@/lib/client/order-filter';
import { replaceParams } from '@/lib/client/url-state';
import { ORDER_TYPES } from '@/lib/domain/order-kinds';
import { Button } from '../ui/Button';
import { useOrderFilter } from './shown-orders';

/** A forgotten filter hides orders, so while one is on the board says so. */
export function FilterBar(): ReactNode {
  const t = useTranslations();
  const filter = useOrderFilter();
  const isInUrl = isFiltering(filterFrom(useSearchParams()));
  if (!isFiltering(filter)) return null;

  const type = ORDER_TYPES.find((known) => known === filter.type);
  const parts = [
    filter.q && `“${filter.q}”`,
    filter.partner,
    type && t(`order.type.${type}`),
    filter.lateness && t(filter.lateness === 'late' ? 'board.filter.late' : 'board.filter.dueSoon'),
  ];
  return (
    <div className="flex min-h-11 shrink-0 items-center gap-2 border-b bg-accent-tint pl-4 text-accent-ink">
      <p className="flex-1 truncate font-medium">
        {t('board.filter.showing', { filters: parts.filter(Boolean).join(' · ') })}
      </p>
      {isInUrl && (
        <Button
          tone="tinted"
          icon={X}
          onClick={() =>
            replaceParams(Object.fromEntries(FILTER_PARAMS.map((name) => [name, null])))
          }
        >
          {t('board.filter.clear')}
        </Button>
      )}
    </div>
  );
}
