import { ArrowDown, ArrowUp } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '../ui/Button';
import { scrollTickets, useOutOfView } from './out-of-view';
import { MAX_TICKETS } from './rail';

/** Counts the tickets that a cook cannot see. It has a row of its own, so that it covers none. */
export function OutOfViewBar({ ticketCount }: { ticketCount: number }): ReactNode {
  const t = useTranslations('kitchen');
  const above = useOutOfView((view) => view.above);
  const below = useOutOfView((view) => view.below) + Math.max(0, ticketCount - MAX_TICKETS);
  if (above + below === 0) return null;
  return (
    <div className="-mt-1 flex shrink-0 flex-wrap justify-center gap-x-2 gap-y-1 px-2 pb-1 sm:text-lg 2xl:text-2xl">
      {above > 0 && (
        <Button icon={ArrowUp} onClick={() => scrollTickets(-1)}>
          {t('above', { count: above })}
        </Button>
      )}
      {below > 0 && (
        <Button icon={ArrowDown} onClick={() => scrollTickets(1)}>
          {t('below', { count: below })}
        </Button>
      )}
    </div>
  );
}
