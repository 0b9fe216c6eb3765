import { CloudUpload, Flame, PencilLine } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';

function PendingFlag({ orderId }: { orderId: string }): ReactNode {
  const t = useTranslations('order');
  const isPending = useOrdersState(({ pendingIds }) => pendingIds.has(orderId));
  if (!isPending) return null;
  return (
    <span
      data-pending
      className="absolute -top-2 right-2 chip animate-belated border border-dashed border-edge bg-surface py-0 text-xs"
    >
      <CloudUpload />
      {t('pending')}
    </span>
  );
}

/** What sets an order apart. The pending flag is pinned to the nearest positioned box, and takes no room. */
export function OrderFlags({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations('order');
  return (
    <>
      {order.priority === 'HIGH' && (
        <span className="chip bg-ink text-xs text-surface">
          <Flame />
          {t('urgent')}
        </span>
      )}
      {order.alert && (
        <span data-alert className="chip bg-warn-tint text-xs text-warn">
          <PencilLine />
          {t(`alertFlag.${order.alert}`)}
        </span>
      )}
      <PendingFlag orderId={order.id} />
    </>
  );
}
