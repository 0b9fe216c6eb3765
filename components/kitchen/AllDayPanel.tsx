import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { OrderListDto } from '@/lib/api/order';
import { isToCook, linesAt } from '@/lib/domain/tickets';
import { useMenu } from '../menu/use-menu';
import { allDayOf } from './all-day';

export function AllDayPanel({
  rail,
  station,
}: {
  rail: readonly OrderListDto[];
  station: string | null;
}): ReactNode {
  const t = useTranslations('kitchen');
  const lines = rail.flatMap((order) =>
    linesAt(order, station).filter((line) => isToCook(order, line)),
  );
  const totals = allDayOf(lines, useMenu());
  return (
    <section
      tabIndex={0}
      aria-label={t('allDay')}
      className="mt-2 rounded-xl bg-lane p-3 lg:flex-1 lg:overflow-y-auto"
    >
      <h2 className="font-semibold">{t('allDay')}</h2>
      <ul className="mt-2 grid gap-2 text-base leading-tight 2xl:text-xl">
        {totals.map(({ name, size, quantity, specials }) => (
          <li key={`${name}\n${size}`} className="flex gap-2">
            <b className="min-w-[1.3em] shrink-0 text-right tabular-nums">{quantity}</b>
            <span>
              <bdi>{name}</bdi>
              {size && (
                <>
                  {' '}
                  <bdi className="font-bold">{size}</bdi>
                </>
              )}
              {specials > 0 && (
                <span className="block text-[0.75em] text-soft">
                  {t('specials', { count: specials })}
                </span>
              )}
            </span>
          </li>
        ))}
      </ul>
      {totals.length === 0 && <p className="text-soft">{t('nothingToCook')}</p>}
    </section>
  );
}
