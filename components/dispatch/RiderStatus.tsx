import { LocateFixed, LocateOff } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import { serverNow } from '@/lib/client/server-clock';
import { isFresh } from '@/lib/domain/eta';
import { MINUTE_MS } from '@/lib/domain/time';
import { ageLabel } from '../order/order-labels';
import { useClock } from '../ui/use-clock';
import { useFormats } from '../ui/use-formats';
import { isOutForDelivery } from '@/lib/domain/runs';
import { usePlan } from './use-plan';

/** Our rider or the partner's courier. */
export function useCarrierName({ riderId, riderName, courierName }: OrderListDto): string | null {
  return (
    useOrdersState(({ riders }) => riders.find(({ id }) => id === riderId)?.name) ??
    riderName ??
    courierName
  );
}

export function PositionAge({ riderId }: { riderId: string }): ReactNode {
  const t = useTranslations();
  const position = useOrdersState(({ positions }) => positions[riderId]);
  const age = useClock((nowMs) => (position ? ageLabel(t, position.at, nowMs) : null));
  const isStale = useClock((nowMs) => position !== undefined && !isFresh(position, nowMs));
  return (
    <span
      className={`flex items-center gap-1 tabular-nums ${isStale ? 'font-semibold text-warn' : ''}`}
    >
      {age && !isStale ? <LocateFixed /> : <LocateOff />}
      {age ? t('dispatch.seen', { age }) : t('dispatch.noPosition')}
    </span>
  );
}

export function LiveEta({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations('dispatch');
  const formats = useFormats();
  const minute = usePlan(({ forecasts }) => {
    const arrivesAt = order.riderId && forecasts.get(order.id)?.arrivesAt;
    return arrivesAt ? Math.ceil(Date.parse(arrivesAt) / MINUTE_MS) : null;
  });
  // Without a position it is reckoned from the rider's last tap.
  const hasPosition = useOrdersState(({ positions }) => {
    const position = positions[order.riderId ?? ''];
    return position !== undefined && isFresh(position, serverNow());
  });
  if (minute === null) return null;
  const isLive = hasPosition && isOutForDelivery(order) && order.address.lat !== null;
  return (
    <b className="font-semibold whitespace-nowrap text-ink tabular-nums">
      {t(isLive ? 'eta' : 'expected', { time: formats.time(minute * MINUTE_MS) })}
    </b>
  );
}
