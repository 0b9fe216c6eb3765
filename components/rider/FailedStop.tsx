import { Store } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { RiderStop } from '@/lib/api/rider-page';
import type { RiderStore } from '@/lib/client/rider-store';
import { instructionOf } from '@/lib/client/stop-news';
import { isUndecided } from '@/lib/domain/failed-delivery';
import { isSecondOfDoubleClick } from '../order/double-click';
import { Button } from '../ui/Button';

/** Where a delivery that failed stands, for the rider who has it. */
export function FailureNote({ stop }: { stop: RiderStop }): ReactNode {
  const t = useTranslations('rider');
  const instruction = instructionOf(stop);
  if (!instruction && !isUndecided(stop)) return null;
  return (
    <p className="rounded-lg bg-warn-tint p-3 font-semibold text-warn">
      {instruction ? t(`instruction.${instruction}`) : t('reported')}
    </p>
  );
}

/** It has no address, sum or Delivered button, so that nobody takes it to the door by habit. */
export function ReturningStop({ stop, store }: { stop: RiderStop; store: RiderStore }): ReactNode {
  const t = useTranslations('rider');
  return (
    <li data-order-id={stop.id} className="grid grid-cols-1 gap-3 panel p-4">
      <h2 className="text-2xl font-bold tabular-nums">#{stop.displayNumber}</h2>
      <FailureNote stop={stop} />
      <Button
        tone="tinted"
        icon={Store}
        className="min-h-15 text-lg whitespace-normal!"
        onClick={(event) => isSecondOfDoubleClick(event) || store.report(stop, 'brought_back')}
      >
        {t('brought_back')}
      </Button>
    </li>
  );
}
