import { Bike } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrder, useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import type { OrderStore } from '@/lib/client/order-store';
import type { MoveDetails } from '@/lib/client/update-order-status';
import { AnswerDialog } from '../ui/AnswerDialog';
import { Button } from '../ui/Button';
import { useOrderCommands } from './order-commands';
import { closePrompt } from './prompts';
import { usePlannedRun } from '../dispatch/use-plan';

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
  const order = useOrder(orderIds[0] ?? '');
  const riders = useOrdersState((state) => state.riders).filter(({ isOnShift }) => isOnShift);
  // It holds still while the dialog is open, as a finger may be on its way.
  const [suggestedId] = useState(usePlannedRun(order)?.riderId);
  const number = order?.displayNumber ?? '';

  // Anything that was unfinished when this opened has been asked about. Only a later change has not.
  const [askedAbout] = useState(() => commands.aheadOfKitchen(orderIds, 'PICKED_UP'));

  function handOver(details: MoveDetails): void {
    const isAsked = commands
      .aheadOfKitchen(orderIds, 'PICKED_UP')
      .every((id) => askedAbout.includes(id));
    if (isAsked) commands.moveAnyway(orderIds, 'PICKED_UP', details);
    else commands.move(orderIds, 'PICKED_UP', details);
  }

  function handTo(riderId: string): void {
    closePrompt();
    handOver({ riderId });
  }
  return (
    <AnswerDialog
      title={t('carrierTitle', { count: orderIds.length, number })}
      label={t('courierName')}
      suggestions={suggestions}
      action={t('handOver')}
      onAnswer={(courierName) => handOver({ courierName })}
      onClose={closePrompt}
    >
      {riders.length > 0 && (
        <div
          role="group"
          aria-label={t('ourRiders')}
          className="grid grid-cols-2 gap-2 border-b pb-4"
        >
          {riders.map(({ id, name }) => (
            <Button
              key={id}
              icon={Bike}
              tone={id === suggestedId ? 'primary' : 'plain'}
              className="min-h-13"
              onClick={() => handTo(id)}
            >
              <span className="truncate">{name}</span>
            </Button>
          ))}
        </div>
      )}
    </AnswerDialog>
  );
}
