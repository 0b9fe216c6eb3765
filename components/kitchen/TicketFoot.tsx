import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { OrderListDto } from '@/lib/api/order';
import { hasUnseenAllergy, isToCook, linesAt } from '@/lib/domain/tickets';
import { isSecondOfDoubleClick } from '../order/double-click';
import { NextStepButton } from '../order/NextStepButton';
import { buttonClass } from '../ui/Button';
import { CoveredBelow } from './Covered';
import { hasWorkAt, progressOf } from './rail';
import { useTicks } from './use-ticks';

interface Props {
  order: OrderListDto;
  station: string | null;
  /** The number key that bumps it. */
  hotkey?: string;
}

/** A ticket's buttons. They stop at the edge of the view, however long the ticket is. */
export function TicketFoot({ order, station, hotkey }: Props): ReactNode {
  const t = useTranslations();
  const { bump } = useTicks(station);
  const lines = linesAt(order, station);
  const elsewhere = order.items.filter(
    (line) => !lines.includes(line) && isToCook(order, line),
  ).length;
  return (
    <div
      data-foot
      className="sticky bottom-0 z-2 flex flex-wrap gap-1.5 rounded-b-[10px] bg-surface p-1.5 text-[0.85em]"
    >
      <CoveredBelow order={order} />
      {elsewhere > 0 && (
        <p className="w-full text-center text-[0.9em] text-soft">
          {t('kitchen.elsewhere', { count: elsewhere })}
        </p>
      )}
      {progressOf(order) === 'waiting' && (
        <NextStepButton order={order} tone="plain" className="flex-auto px-1.5" />
      )}
      {hasWorkAt(order, station) && (
        <button
          type="button"
          className={`${buttonClass('tinted', 'px-1.5')} flex-auto gap-1.5!`}
          disabled={hasUnseenAllergy(order, station)}
          onClick={(event) => isSecondOfDoubleClick(event) || bump(order)}
        >
          {t(station ? 'kitchen.done' : 'status.ready')}
          {hotkey && (
            <kbd aria-hidden className="rounded border border-current px-1 font-sans text-[0.8em]">
              {hotkey}
            </kbd>
          )}
        </button>
      )}
    </div>
  );
}
