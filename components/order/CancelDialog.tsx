import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { OrderListDto } from '@/lib/api/order';
import { AnswerDialog } from '../ui/AnswerDialog';
import { useOrderCommands } from './order-commands';
import { closePrompt } from './prompts';
import { isOutForDelivery } from '@/lib/domain/runs';

const USUAL_REASONS = ['customer', 'soldOut', 'tooBusy', 'duplicate'] as const;
const DOORSTEP_REASONS = ['nobodyHome', 'wrongAddress', 'refused', 'customer'] as const;

export function CancelDialog({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations('order');
  const commands = useOrderCommands();
  const reasons = isOutForDelivery(order) || order.redelivery ? DOORSTEP_REASONS : USUAL_REASONS;
  return (
    <AnswerDialog
      title={t('cancelTitle', { number: order.displayNumber })}
      label={t('reason')}
      suggestions={reasons.map((reason) => t(`reasons.${reason}`))}
      action={t('cancel')}
      tone="danger"
      onAnswer={(reason) => commands.move([order.id], 'CANCELLED', { reason })}
      onClose={closePrompt}
    />
  );
}
