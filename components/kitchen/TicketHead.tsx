import { clsx } from 'clsx';
import { CookingPot } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { OrderListDto } from '@/lib/api/order';
import { hasUnseenAllergy, isChangedAt } from '@/lib/domain/tickets';
import { isSecondOfDoubleClick } from '../order/double-click';
import { AllergyNote } from '../order/OrderLines';
import { OrderTimer } from '../order/OrderTimer';
import { Button } from '../ui/Button';
import { CoveredAbove } from './Covered';
import { progressOf } from './rail';
import { TicketNews } from './TicketNews';
import { useTicks } from './use-ticks';

interface Props {
  order: OrderListDto;
  station: string | null;
}

/** The news, number and timer, which stay in view however far down a long ticket is scrolled. */
export function TicketHead({ order, station }: Props): ReactNode {
  const t = useTranslations('kitchen');
  const { see } = useTicks(station);
  const progress = progressOf(order);
  // The two margins stop it short of the buttons, and cancel each other out.
  // In a low window, or under the screen editor, a pinned head would leave no room for the lines.
  return (
    <div
      data-head
      className="sticky top-0 z-1 mb-20 grid grid-cols-1 rounded-t-[10px] bg-surface in-data-preview:relative [&+*]:-mt-20 [@media(max-height:30rem)]:relative"
    >
      <TicketNews order={order} station={station} />
      {hasUnseenAllergy(order, station) && order.allergyNote && (
        <div className="px-2.5 pt-2">
          <AllergyNote note={order.allergyNote} />
        </div>
      )}
      {isChangedAt(order, station) && (
        <Button
          tone="primary"
          className="m-2 text-[0.85em] whitespace-normal!"
          onClick={(event) => isSecondOfDoubleClick(event) || see(order)}
        >
          {t('acknowledge')}
        </Button>
      )}
      <div
        className={clsx(
          'flex cursor-pointer flex-wrap items-center justify-between gap-1 p-2 first:rounded-t-[inherit]',
          progress === 'started' && 'bg-ink text-surface',
        )}
      >
        <h2
          className={clsx(
            'text-[1.55em] leading-none font-bold tabular-nums',
            order.status === 'CANCELLED' && 'line-through',
          )}
        >
          #{order.displayNumber}
        </h2>
        {progress && (
          <p
            className={clsx(
              'flex items-center gap-1 text-[0.75em]',
              progress === 'started' ? 'font-semibold' : 'text-soft',
            )}
          >
            {progress === 'started' && <CookingPot />}
            {t(`progress.${progress}`)}
          </p>
        )}
        <p className="flex w-full text-[0.75em]">
          <OrderTimer order={order} />
        </p>
      </div>
      <CoveredAbove order={order} />
    </div>
  );
}
