import { ChefHat, CloudUpload, DoorClosed, Flame, PencilLine } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import { isFinished } from '@/lib/domain/order-status';
import { hasUnseenAllergy, missingLines } from '@/lib/domain/tickets';
import { LateWarning } from '../dispatch/LateWarning';

interface Props {
  order: OrderListDto;
  /** A ticket says for itself what the cooks have to do. */
  isOnTicket?: boolean;
}

function KitchenFlag({ order }: Props): ReactNode {
  const t = useTranslations('order');
  const count = missingLines(order).length;
  const isAllergyUnseen = hasUnseenAllergy(order) && !isFinished(order.status);
  if (count === 0 && !isAllergyUnseen) return null;
  return (
    <span data-waiting className="chip bg-danger-tint text-xs whitespace-normal text-danger">
      <ChefHat />
      {isAllergyUnseen ? t('allergyUnseen') : t('waitingFor', { count })}
    </span>
  );
}

function PendingFlag({ orderId }: { orderId: string }): ReactNode {
  const t = useTranslations('order');
  const isPending = useOrdersState(({ pendingIds }) => pendingIds.has(orderId));
  if (!isPending) return null;
  return (
    <span
      data-pending
      className="absolute -top-2 right-2 z-3 chip animate-belated border border-dashed border-edge bg-surface py-0 text-xs"
    >
      <CloudUpload />
      {t('pending')}
    </span>
  );
}

/** What sets an order apart. The pending flag is pinned to the nearest positioned box, and takes no room. */
export function OrderFlags({ order, isOnTicket }: Props): ReactNode {
  const t = useTranslations();
  const alert = order.deliveryProblem === null ? order.alert : 'UNDELIVERED';
  return (
    <>
      {order.priority === 'HIGH' && (
        <span className="chip bg-ink text-xs text-surface">
          <Flame />
          {t('order.urgent')}
        </span>
      )}
      {alert && (
        <span data-alert className="chip bg-warn-tint text-xs text-warn">
          {alert === 'UNDELIVERED' ? <DoorClosed /> : <PencilLine />}
          {t(`order.alertFlag.${alert}`)}
        </span>
      )}
      {order.redelivery && (
        <span data-redelivery className="chip bg-warn-tint text-xs whitespace-normal text-warn">
          <DoorClosed />
          {t(`failedDelivery.flag.${order.redelivery}`)}
        </span>
      )}
      {!isOnTicket && <KitchenFlag order={order} />}
      {!isOnTicket && <LateWarning order={order} />}
      <PendingFlag orderId={order.id} />
    </>
  );
}
