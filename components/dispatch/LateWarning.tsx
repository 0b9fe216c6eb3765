import { TrendingUp } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { OrderListDto } from '@/lib/api/order';
import { isFinished } from '@/lib/domain/order-status';
import { durationLabel } from '../order/order-labels';
import { useClock } from '../ui/use-clock';
import { usePlan } from './use-plan';

/** Less than this is within the plan's error. */
const LEAST_MINUTES = 2;

function Warning({ order, minutes }: { order: OrderListDto; minutes: number }): ReactNode {
  const t = useTranslations();
  // Once the promise has passed, the timer says so.
  const isPast = useClock((nowMs) => nowMs > Date.parse(order.promisedAt));
  if (isPast) return null;
  return (
    <span data-likely-late className="chip bg-warn-tint text-xs whitespace-normal text-warn">
      <TrendingUp />
      {t('plan.likelyLate', { duration: durationLabel(t, minutes) })}
    </span>
  );
}

/** Says that the plan expects an order to miss its promise, while something can still be done. */
export function LateWarning({ order }: { order: OrderListDto }): ReactNode {
  const minutes = usePlan(({ forecasts }) => forecasts.get(order.id)?.lateMinutes ?? 0);
  return (
    minutes >= LEAST_MINUTES && !isFinished(order.status) && <Warning {...{ order, minutes }} />
  );
}
