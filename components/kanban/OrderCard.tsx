import { TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { memo, type ReactNode } from 'react';
import { useMay } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import { isFinished } from '@/lib/domain/order-status';
import { useCarrierName } from '../dispatch/RiderStatus';
import { ORDER_TYPE_ICONS, typeLabel } from '../order/order-labels';
import { OrderFlags } from '../order/OrderFlags';
import { AllergyNote, LineText } from '../order/OrderLines';
import { OrderTimer } from '../order/OrderTimer';
import { Joined } from '../ui/UserText';
import { AmountDue } from '../order/AmountDue';
import { TimeDoubt } from '../order/TimeDoubt';

const MAX_LINES = 5;

export function CardHeading({ order }: { order: OrderListDto }): ReactNode {
  return (
    <div className="flex flex-wrap items-center gap-1 text-[0.93em]">
      <h3 className="mr-auto text-xl leading-[1.2] font-bold tabular-nums">
        #{order.displayNumber}
      </h3>
      <OrderTimer order={order} />
      <OrderFlags order={order} />
    </div>
  );
}

/** Food that is ready with nobody to take it is going cold, so that is flagged. */
function Carrier({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations('order');
  const name = useCarrierName(order);
  if (name || order.status !== 'READY')
    return <span className="max-w-1/2 shrink-0 truncate">{name ?? t('noRider')}</span>;
  return (
    <span data-no-rider className="chip bg-warn-tint py-0 text-warn">
      <TriangleAlert />
      {t('noRider')}
    </span>
  );
}

/** A partner's courier finds their own way, and a cook is not shown addresses. */
function MissingAddress({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations('order');
  const { address, courierName, status, travelMinutes } = order;
  const isOursToFind =
    useMay('operate') && travelMinutes > 0 && !courierName && !isFinished(status);
  if (!isOursToFind || address.text || address.lat !== null) return null;
  return <b className="ml-auto shrink-0 font-semibold text-warn">{t('noAddress')}</b>;
}

/** What a card says. It knows nothing of dragging, and renders only when its order changes. */
export const OrderCard = memo(function OrderCard({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations();
  const TypeIcon = ORDER_TYPE_ICONS[order.type];
  const hiddenCount = order.items.length - MAX_LINES;
  return (
    <div className="grid gap-2 p-2.5">
      <CardHeading order={order} />
      <TimeDoubt order={order} />
      <AllergyNote note={order.allergyNote} />
      <ul className="grid gap-0.5">
        {order.items.slice(0, MAX_LINES).map((line) => (
          <li key={line.id} className="flex">
            <LineText line={line} />
          </li>
        ))}
        {hiddenCount > 0 && (
          <li className="font-semibold text-accent-ink">
            {t('order.moreLines', { count: hiddenCount })}
          </li>
        )}
      </ul>
      {order.notes && (
        <p className="line-clamp-3 border-l-2 border-edge pl-2 text-[0.93em]">{order.notes}</p>
      )}
      <div className="grid gap-0.5 text-xs text-soft">
        <p className="flex min-w-0 items-center gap-1">
          <TypeIcon />
          <span className="truncate">
            <Joined parts={[typeLabel(t, order), order.partnerName]} />
          </span>
          {order.type === 'DELIVERY' && <MissingAddress order={order} />}
        </p>
        <p className="flex min-w-0 justify-between gap-2 empty:hidden">
          {order.customer.name && <span className="truncate">{order.customer.name}</span>}
          {order.type === 'DELIVERY' && <Carrier order={order} />}
        </p>
        <AmountDue order={order} />
      </div>
    </div>
  );
});
