import { Check, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { openOrder } from '@/lib/client/url-state';
import { Button } from '../ui/Button';
import { useActionMutation } from '../ui/use-action-mutation';
import { useApiQuery } from '../ui/use-api-query';
import type { OrderListDto } from '@/lib/api/order';
import { isUndecided } from '@/lib/domain/failed-delivery';
import { FailedDeliveryButton } from '../order/FailedDeliveryButton';

function AlertRow({ text, children }: { text: string; children: ReactNode }): ReactNode {
  return (
    <div className="flex flex-wrap items-center justify-end gap-2 border-t border-warn bg-warn-tint py-1 pr-2 pl-4">
      <p
        role="alert"
        className="flex min-w-56 flex-1 items-center gap-2 text-base font-semibold text-warn"
      >
        <TriangleAlert />
        {text}
      </p>
      <div className="flex gap-2">{children}</div>
    </div>
  );
}

function Notices(): ReactNode {
  const t = useTranslations();
  const send = useActionMutation();
  const { slug } = useOrderStore();
  return useApiQuery(api.notices.list, { slug }).data?.notices.map(
    ({ id, kind, subject, orderNumber, canRetry }) => (
      <AlertRow key={id} text={t(`notices.${kind}`, { subject, number: orderNumber ?? '' })}>
        {canRetry && (
          <Button onClick={() => send(requestTo(api.notices.retry, { slug, id }))}>
            {t('common.tryAgain')}
          </Button>
        )}
        <Button icon={Check} onClick={() => send(requestTo(api.notices.dismiss, { slug, id }))}>
          {t('order.acknowledge')}
        </Button>
      </AlertRow>
    ),
  );
}

/** Silencing a failed delivery decides nothing, so its row stays until someone does. */
function OrderAlert({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations();
  const store = useOrderStore();
  const { id, alert, displayNumber: number, version } = order;
  const note = alert ? (order.alertNote ?? order.cancelReason) : order.deliveryProblem;
  const text = t(`order.alert.${alert ?? 'UNDELIVERED'}`, { number });
  return (
    <AlertRow text={note ? `${text} “${note}”` : text}>
      <Button onClick={() => openOrder(id)}>{t('common.open')}</Button>
      {alert && (
        <Button
          icon={Check}
          onClick={() => store.submit({ kind: 'acknowledge', orderId: id, version })}
        >
          {t('order.acknowledge')}
        </Button>
      )}
      {isUndecided(order) && <FailedDeliveryButton order={order} className="px-3.5" />}
    </AlertRow>
  );
}

/** What must be seen by someone. It lies below the work, so that no card shifts under a finger. */
export function AlertBar(): ReactNode {
  const t = useTranslations();
  const alerted = useOrdersState(
    useShallow(({ orders }) =>
      [...orders.values()].filter((order) => order.alert || isUndecided(order)),
    ),
  );
  return (
    <aside
      aria-label={t('shell.alerts')}
      className="max-h-44 shrink-0 overflow-y-auto empty:hidden"
    >
      {alerted.map((order) => (
        <OrderAlert key={order.id} order={order} />
      ))}
      <Notices />
    </aside>
  );
}
