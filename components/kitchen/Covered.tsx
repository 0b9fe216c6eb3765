import { ArrowDown, ArrowUp, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { OrderListDto } from '@/lib/api/order';
import { Sentence } from '../ui/UserText';
import { useOutOfView } from './out-of-view';

// With its head and foot pinned, a ticket that is partly out of view would look whole. These strips
// say that it is not. They lie over its lines, so that showing them never changes its height.
const STRIP = 'flex items-center justify-center gap-1 px-1.5 py-0.5 font-semibold';

export function CoveredAbove({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations();
  const count = useOutOfView(({ covered }) => covered[order.id]?.linesAbove ?? 0);
  const note = useOutOfView(
    ({ covered }) => covered[order.id]?.isAllergyAbove && order.allergyNote,
  );
  return (
    <div aria-hidden className="absolute inset-x-0 top-full text-[0.75em]">
      {note && (
        <p className={`${STRIP} bg-danger-tint text-danger`}>
          <TriangleAlert />
          <span className="truncate">
            <Sentence userTexts={[note]}>{t('order.allergy', { note })}</Sentence>
          </span>
        </p>
      )}
      {count > 0 && (
        <p className={`${STRIP} border-y bg-lane`}>
          <ArrowUp />
          {t('kitchen.linesAbove', { count })}
        </p>
      )}
    </div>
  );
}

export function CoveredBelow({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations('kitchen');
  const count = useOutOfView(({ covered }) => covered[order.id]?.linesBelow ?? 0);
  if (count === 0) return null;
  return (
    <p
      aria-hidden
      className={`${STRIP} absolute inset-x-0 bottom-full border-y bg-lane text-[0.9em]`}
    >
      <ArrowDown />
      {t('linesBelow', { count })}
    </p>
  );
}
