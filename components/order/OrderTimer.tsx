import { clsx } from 'clsx';
import { AlarmClock, CalendarClock, Clock, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { OrderListDto } from '@/lib/api/order';
import { latenessOf, minutesLeft } from '@/lib/domain/lateness';
import { statusSince } from '@/lib/domain/moves';
import { isFinished } from '@/lib/domain/order-status';
import { useClock } from '../ui/use-clock';
import { useFormats } from '../ui/use-formats';
import { durationLabel } from './order-labels';

/** Further off than this, a promise reads better as a date and time. */
const MAX_COUNTDOWN_MINUTES = 99;

const LOOKS = {
  'on-time': { Icon: Clock, colours: 'bg-lane' },
  'due-soon': { Icon: AlarmClock, colours: 'bg-warn-tint text-warn' },
  late: { Icon: TriangleAlert, colours: 'bg-alarm text-white' },
};

/** The only part of a card that follows the clock. */
export function OrderTimer({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const lateness = useClock((nowMs) => latenessOf(order, nowMs));
  const minutes = useClock((nowMs) =>
    Math.min(minutesLeft(order, nowMs), MAX_COUNTDOWN_MINUTES + 1),
  );
  if (isFinished(order.status)) {
    return <span className="chip text-soft">{formats.time(statusSince(order))}</span>;
  }

  const isFarOff = minutes > MAX_COUNTDOWN_MINUTES || order.releaseAt !== null;
  const Icon = isFarOff ? CalendarClock : LOOKS[lateness].Icon;
  const duration = durationLabel(t, Math.abs(minutes));
  return (
    <span data-lateness={lateness} className={clsx('chip', LOOKS[lateness].colours)}>
      <Icon />
      {lateness !== 'on-time' && minutes >= 0 && (
        <span className="sr-only">{t(`order.lateness.${lateness}`)}</span>
      )}
      {isFarOff
        ? formats[order.isDayOnly ? 'date' : 'dateTime'](order.promisedAt)
        : minutes < 0
          ? t('order.late', { duration })
          : duration}
    </span>
  );
}
