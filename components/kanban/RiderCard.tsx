import { Bike } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { memo, type ReactNode } from 'react';
import type { OrderListDto } from '@/lib/api/order';
import { statusSince } from '@/lib/domain/moves';
import { MINUTE_MS } from '@/lib/domain/time';
import { LiveEta, PositionAge, useCarrierName } from '../dispatch/RiderStatus';
import { durationLabel } from '../order/order-labels';
import { useClock } from '../ui/use-clock';
import { Joined } from '../ui/UserText';
import { CardHeading } from './OrderCard';
import { AmountDue } from '../order/AmountDue';

function TimeOut({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations();
  const minutes = useClock((nowMs) =>
    Math.max(0, Math.floor((nowMs - statusSince(order)) / MINUTE_MS)),
  );
  return t('order.outFor', { duration: durationLabel(t, minutes) });
}

/** An order on the road. The food no longer matters here; who has it, and since when, does. */
export const RiderCard = memo(function RiderCard({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations('order');
  return (
    <div className="grid gap-2 p-2.5">
      <CardHeading order={order} />
      {order.deliveryProblem && (
        <p dir="auto" className="line-clamp-2 font-medium text-warn">
          {order.deliveryProblem}
        </p>
      )}
      <div className="flex min-w-0 items-center gap-2">
        <span className="grid size-9 shrink-0 place-items-center rounded-full bg-lane text-base">
          <Bike />
        </span>
        <p className="min-w-0">
          <b className="block truncate font-semibold">{useCarrierName(order) ?? t('noRider')}</b>
          <span className="text-xs text-soft tabular-nums">
            <TimeOut order={order} />
          </span>
        </p>
      </div>
      <div className="grid gap-0.5 text-xs text-soft">
        {order.riderId && (
          <p className="flex flex-wrap gap-x-2">
            <LiveEta order={order} />
            <PositionAge riderId={order.riderId} />
          </p>
        )}
        <p className="truncate">{order.address.text}</p>
        <p className="truncate">
          <Joined parts={[order.customer.name, order.partnerName]} />
        </p>
        <AmountDue order={order} />
      </div>
    </div>
  );
});
