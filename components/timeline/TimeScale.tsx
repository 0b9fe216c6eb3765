import { clsx } from 'clsx';
import { useTimelineContext } from 'dnd-timeline';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import { LOAD_SLOT_MS, loadAt } from '@/lib/domain/schedule';
import { useCoarseNow } from '../ui/use-clock';
import { useFormats } from '../ui/use-formats';
import { isStillToCook } from './bars';

/** Room for "12:45 p. m.". */
const MIN_LABEL_PX = 76;
/** The capacity line lies this far up, which leaves room to show going over it. */
const CAPACITY_SHARE = 0.6;

function useSlots(): { slots: number[]; leftOf: (ms: number) => number; slotPx: number } {
  const { range, valueToPixels, sidebarWidth } = useTimelineContext();
  const first = Math.floor(range.start / LOAD_SLOT_MS);
  const slots = Array.from(
    { length: Math.ceil(range.end / LOAD_SLOT_MS) - first },
    (_, index) => (first + index) * LOAD_SLOT_MS,
  );
  return {
    slots,
    leftOf: (ms) => sidebarWidth + valueToPixels(ms - range.start),
    slotPx: Math.max(1, valueToPixels(LOAD_SLOT_MS)),
  };
}

/** Times along the top, with their lines and the "now" line down through every row. */
export function TimeAxis(): ReactNode {
  const t = useTranslations('timeline');
  const formats = useFormats();
  const { sidebarWidth } = useTimelineContext();
  const { slots, leftOf, slotPx } = useSlots();
  const slotsPerLabel = [1, 2, 4, 8, 16].find((count) => count * slotPx >= MIN_LABEL_PX) ?? 24;
  return (
    <div className="h-9 shrink-0 text-xs text-soft tabular-nums">
      {slots
        .filter((ms) => (ms / LOAD_SLOT_MS) % slotsPerLabel === 0)
        .map((ms) => (
          <div
            key={ms}
            className="pointer-events-none absolute inset-y-0 border-l pt-4 pl-1 whitespace-nowrap"
            style={{ left: leftOf(ms) }}
          >
            {formats.time(ms)}
          </div>
        ))}
      <div
        data-now
        className="pointer-events-none absolute inset-y-0 z-2 border-l-2 border-accent"
        style={{ left: leftOf(useCoarseNow()) }}
      >
        <span className="block rounded-r bg-accent px-1 font-semibold whitespace-nowrap text-on-accent">
          {t('now')}
        </span>
      </div>
      <div className="absolute inset-y-0 z-3 border-r bg-canvas" style={{ width: sidebarWidth }} />
    </div>
  );
}

export function LoadRow(): ReactNode {
  const t = useTranslations('timeline');
  const formats = useFormats();
  const { sidebarWidth } = useTimelineContext();
  const { slots, leftOf, slotPx } = useSlots();
  const capacity = useOrdersState(({ location }) => location.capacity);
  const cooking = [...useOrdersState(({ orders }) => orders).values()].filter(isStillToCook);
  return (
    <section aria-label={t('load')} className="relative h-20 shrink-0 border-t">
      <div className="relative z-3 p-3" style={{ width: sidebarWidth }}>
        <h2 className="font-semibold">{t('load')}</h2>
        <p className="text-xs text-soft">{t('capacity', { count: capacity })}</p>
      </div>
      {slots.map((ms) => {
        const load = Math.ceil(loadAt(cooking, ms));
        const height = `${Math.min(1, (load / capacity) * CAPACITY_SHARE) * 100}%`;
        const label = t(load > capacity ? 'overloaded' : 'loadAt', {
          time: formats.time(ms),
          load,
          capacity,
        });
        return (
          load > 0 && (
            <div
              key={ms}
              role="img"
              aria-label={label}
              title={label}
              className={clsx(
                'absolute bottom-0 flex items-end justify-center rounded-t text-xs font-semibold whitespace-nowrap',
                load > capacity ? 'bg-alarm text-white' : 'bg-accent-tint text-accent-ink',
              )}
              style={{ left: leftOf(ms) + 2, width: Math.max(1, slotPx - 3), height }}
            >
              {slotPx > 20 && (load > capacity ? `${load}!` : load)}
            </div>
          )
        );
      })}
      <div
        className="absolute inset-x-0 border-t border-dashed border-edge"
        style={{ bottom: `${CAPACITY_SHARE * 100}%` }}
      />
    </section>
  );
}
