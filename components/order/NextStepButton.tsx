import { useTranslations } from 'next-intl';
import type { MouseEvent, ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import { nextStatus } from '@/lib/domain/moves';
import { buttonClass, type Tone } from '../ui/Button';
import { isSecondOfDoubleClick } from './double-click';
import { useOrderCommands } from './order-commands';
import { stepLabel } from './order-labels';
import { isTurnedAway } from '@/lib/domain/failed-delivery';
import { FailedDeliveryButton } from './FailedDeliveryButton';

interface Props {
  order: OrderListDto;
  tone?: Tone;
  className?: string;
}

export function NextStepButton({ order, tone, className = '' }: Props): ReactNode {
  const t = useTranslations();
  const commands = useOrderCommands();
  const to = useOrdersState(({ role }) => nextStatus(order, role));
  if (!to) return null;
  if (isTurnedAway(order)) return <FailedDeliveryButton {...{ order, className }} />;

  const step = (event: MouseEvent): void => {
    if (!isSecondOfDoubleClick(event)) commands.move([order.id], to);
  };
  return (
    <button
      type="button"
      className={`${buttonClass(tone ?? (to === 'CONFIRMED' ? 'primary' : 'tinted'), '')} ${className}`}
      onClick={step}
    >
      {stepLabel(t, to, order.type)}
    </button>
  );
}
