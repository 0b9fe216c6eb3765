import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrder, useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { closeOrder } from '@/lib/client/url-state';
import { LateOrderProof } from '../proof/LateOrderProof';
import { Dialog, DialogBody, DialogFooter } from '../ui/Dialog';
import { Loaded } from '../ui/Loaded';
import { useApiQuery } from '../ui/use-api-query';
import { statusLabel } from './order-labels';
import { OrderActions } from './OrderActions';
import { OrderBill } from './OrderBill';
import { OrderDelivery } from './OrderDelivery';
import { OrderFacts } from './OrderFacts';
import { OrderFlags } from './OrderFlags';
import { OrderHistory } from './OrderHistory';
import { AllergyNote } from './OrderLines';
import { OrderTimer } from './OrderTimer';
import { TimeDoubt } from './TimeDoubt';

export function OrderDetailModal({ orderId }: { orderId: string }): ReactNode {
  const t = useTranslations();
  const { slug } = useOrderStore();
  const live = useOrder(orderId);
  const connection = useOrdersState((state) => state.connection);
  const texts = useOrdersState(({ revisions }) => revisions.texts);
  // Events carry no history, and an old order is not on the board at all.
  const detail = useApiQuery(
    api.orders.get,
    { slug, id: orderId },
    { refetchOn: `${live?.version} ${connection} ${texts}` },
  );
  const order = live ?? detail.data;

  if (!order) {
    return (
      <Dialog title={t('order.details')} onClose={closeOrder}>
        <DialogBody>
          <Loaded query={detail}>{() => null}</Loaded>
        </DialogBody>
      </Dialog>
    );
  }

  return (
    <Dialog
      isWide
      title={t('order.title', { number: order.displayNumber })}
      badges={
        <span className="relative flex grow flex-wrap items-center gap-2">
          <span className="chip bg-accent-tint text-accent-ink">
            {statusLabel(t, order.status, order.type)}
          </span>
          <OrderTimer order={order} />
          <OrderFlags order={order} />
        </span>
      }
      onClose={closeOrder}
    >
      <DialogBody className="gap-x-10 gap-y-6 md:grid-cols-2 md:grid-rows-[auto_1fr]">
        <div className="grid content-start gap-3">
          <TimeDoubt order={order} />
          <AllergyNote note={order.allergyNote} />
          {order.notes && (
            <p className="rounded-md bg-lane px-3 py-2 whitespace-pre-line">{order.notes}</p>
          )}
          <OrderBill order={order} />
        </div>
        <div className="grid content-start gap-4 md:row-span-2">
          <OrderFacts order={order} />
          <OrderDelivery order={order} />
          <LateOrderProof order={order} />
        </div>
        <div className="grid content-start gap-3 border-t pt-4">
          <h3 className="font-semibold">{t('order.history.title')}</h3>
          <Loaded query={detail}>{(loaded) => <OrderHistory order={loaded} />}</Loaded>
        </div>
      </DialogBody>
      <DialogFooter>
        <OrderActions order={order} />
      </DialogFooter>
    </Dialog>
  );
}
