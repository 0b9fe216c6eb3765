import { AlarmClock, CalendarClock, TriangleAlert, type LucideIcon } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { OrderListDto } from '@/lib/api/order';
import { serverNow } from '@/lib/client/server-clock';
import { deadlineOf, latenessWith, minutesTo, type Lateness } from '@/lib/domain/lateness';
import { useClock } from '../ui/use-clock';
import { useFormats } from '../ui/use-formats';
import { durationLabel } from './order-labels';

/** Further off than this, an order reads better by the time of its promise. */
const MAX_COUNTDOWN_MINUTES = 99;

const ICONS = { 'on-time': null, 'due-soon': AlarmClock, late: TriangleAlert };

interface Timer {
  lateness: Lateness;
  /** Names the deadline, as in "Start in 2 min". */
  text: string;
  Icon: LucideIcon | null;
}

/** Null for an order with no deadline left. It renders once a minute at most. */
export function useTimer(order: OrderListDto): Timer | null {
  const t = useTranslations();
  const formats = useFormats();
  const deadline = deadlineOf(order);
  const minutes = useClock((nowMs) =>
    deadline ? Math.min(minutesTo(deadline, nowMs), MAX_COUNTDOWN_MINUTES + 1) : 0,
  );
  if (!deadline) return null;

  const lateness = latenessWith(minutes);
  if (lateness === 'on-time' && (minutes > MAX_COUNTDOWN_MINUTES || order.releaseAt)) {
    const time = order.isDayOnly
      ? formats.date(order.promisedAt)
      : formats.timeFrom(serverNow(), order.promisedAt);
    return { lateness, text: t('order.timer.dated', { time }), Icon: CalendarClock };
  }
  const text = t(`order.timer.${lateness === 'late' ? 'past' : 'ahead'}.${deadline.kind}`, {
    duration: durationLabel(t, Math.abs(minutes)),
  });
  return { lateness, text, Icon: ICONS[lateness] };
}
