import { Ban, Check, Flame, Pencil, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useMay, useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import { canUndo } from '@/lib/domain/moves';
import { isFinished } from '@/lib/domain/order-status';
import { ReopenCashButton } from '../cash/ReopenCashButton';
import { Button } from '../ui/Button';
import { EraseButton } from './EraseButton';
import { MoreActions } from './MoreActions';
import { NextStepButton } from './NextStepButton';
import { useOrderCommands } from './order-commands';
import { statusLabel } from './order-labels';
import { showPrompt } from './prompts';

/** Everything that this role may do to this order now. */
export function OrderActions({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations();
  const store = useOrderStore();
  const commands = useOrderCommands();
  const isEditable = useMay('operate') && !isFinished(order.status);
  const isUndoable = useOrdersState(({ role }) => canUndo(order, role));
  const isUrgent = order.priority === 'HIGH';
  const orderId = order.id;

  return (
    <>
      {isEditable && (
        <>
          <Button
            icon={Ban}
            className="text-danger"
            onClick={() => showPrompt({ kind: 'cancel', orderId })}
          >
            {t('order.cancel')}
          </Button>
          <Button icon={Pencil} onClick={() => showPrompt({ kind: 'edit', orderId })}>
            {t('common.edit')}
          </Button>
          <Button
            icon={Flame}
            onClick={() =>
              store.submit({ kind: 'priority', orderId, priority: isUrgent ? 'NORMAL' : 'HIGH' })
            }
          >
            {t(isUrgent ? 'order.makeNormal' : 'order.makeUrgent')}
          </Button>
        </>
      )}
      {isUndoable && (
        <Button icon={Undo2} onClick={() => commands.undo([order])}>
          {t('order.undoStatus', { status: statusLabel(t, order.status, order.type) })}
        </Button>
      )}
      {order.alert && (
        <Button
          icon={Check}
          onClick={() => store.submit({ kind: 'acknowledge', orderId, version: order.version })}
        >
          {t('order.acknowledge')}
        </Button>
      )}
      <ReopenCashButton order={order} />
      <EraseButton order={order} />
      <MoreActions order={order} />
      <NextStepButton order={order} tone="primary" className="ml-auto px-7 max-sm:flex-1" />
    </>
  );
}
