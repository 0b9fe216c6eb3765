import { LocateFixed, LocateOff } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import { etaOf } from '@/lib/client/runs';
import { isFresh } from '@/lib/domain/eta';
import { MINUTE_MS } from '@/lib/domain/time';
import { ageLabel } from '../order/order-labels';
import { useClock, useCoarseNow } from '../ui/use-clock';
import { useFormats } from '../ui/use-formats';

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
  const nowMs = useCoarseNow();
  const minute = useOrdersState((state) => {
    const etaMs = etaOf(state, order, nowMs);
    return etaMs === null ? null : Math.ceil(etaMs / MINUTE_MS);
  });
  if (minute === null) return null;
  return (
    <b className="font-semibold whitespace-nowrap text-ink tabular-nums">
      {t('eta', { time: formats.time(minute * MINUTE_MS) })}
    </b>
  );
}
