import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { OrderStore } from '@/lib/client/order-store';
import { AnswerDialog } from '../ui/AnswerDialog';
import { useOrderCommands } from './order-commands';
import { closePrompt } from './prompts';

const MAX_SUGGESTIONS = 6;

function recentCouriers(store: OrderStore): string[] {
  const { PICKED_UP, DELIVERED } = store.state.getState().ordersByStatus;
  const names = [...DELIVERED, ...PICKED_UP].flatMap(({ courierName }) => courierName ?? []);
  return [...new Set(names)].slice(0, MAX_SUGGESTIONS);
}

/** Asks who is taking orders out. */
export function CarrierDialog({ orderIds }: { orderIds: string[] }): ReactNode {
  const t = useTranslations('order');
  const store = useOrderStore();
  const commands = useOrderCommands();
  const [suggestions] = useState(() => recentCouriers(store));
  const number = store.state.getState().orders.get(orderIds[0] ?? '')?.displayNumber ?? '';
  return (
    <AnswerDialog
      title={t('carrierTitle', { count: orderIds.length, number })}
      label={t('courierName')}
      suggestions={suggestions}
      action={t('handOver')}
      onAnswer={(courierName) => commands.move(orderIds, 'PICKED_UP', { courierName })}
      onClose={closePrompt}
    />
  );
}
