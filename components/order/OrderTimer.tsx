import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { OrderListDto } from '@/lib/api/order';
import { statusSince } from '@/lib/domain/moves';
import { useFormats } from '../ui/use-formats';
import { useTimer } from './use-timer';

const COLOURS = {
  'on-time': 'bg-lane text-ink',
  'due-soon': 'bg-warn-tint text-warn',
  late: 'bg-alarm text-white',
};

/** When the order was finished, or left with a partner's courier. */
function StoppedTimer({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations('order.timer');
  const time = useFormats().time(statusSince(order));
  return (
    <span className="chip text-soft">
      {order.status === 'PICKED_UP' ? t('left', { time }) : time}
    </span>
  );
}

/** The only part of a card that follows the clock. */
export function OrderTimer({ order }: { order: OrderListDto }): ReactNode {
  const timer = useTimer(order);
  if (!timer) return <StoppedTimer order={order} />;
  const { lateness, text, Icon } = timer;
  return (
    <span data-lateness={lateness} className={clsx('chip whitespace-normal', COLOURS[lateness])}>
      {Icon && <Icon />}
      {text}
    </span>
  );
}
