import clsx from 'clsx';
import { Hand, Route } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useOrdersState } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import { distanceKm, pointOf } from '@/lib/domain/geo';
import { isFinished } from '@/lib/domain/order-status';
import { isOutForDelivery } from '@/lib/domain/runs';
import { MINUTE_MS } from '@/lib/domain/time';
import { isSecondOfDoubleClick } from '../order/double-click';
import { durationLabel } from '../order/order-labels';
import { useClock } from '../ui/use-clock';
import { useFormats } from '../ui/use-formats';
import { Sentence } from '../ui/UserText';
import { useRunCommands } from './run-commands';
import { usePlan, usePlannedRun, type PlannedRun } from './use-plan';

const BOX = 'mx-2 mb-2 flex min-w-0 items-center gap-2 rounded-lg px-2.5 py-1 text-left';

interface Props {
  order: OrderListDto;
}

/** "With #14, 300 m apart; leave in 3 min". */
function useReason(order: OrderListDto, stops: OrderListDto[], { leaveAt }: PlannedRun): string {
  const t = useTranslations();
  const formats = useFormats();
  const minutes = useClock((nowMs) =>
    Math.max(0, Math.round((Date.parse(leaveAt) - nowMs) / MINUTE_MS)),
  );
  const others = stops.filter(({ id }) => id !== order.id);
  const door = pointOf(order.address);
  const gapsKm = others.flatMap(({ address }) => {
    const other = pointOf(address);
    return door && other ? distanceKm(door, other) : [];
  });
  const near = others.length > 1 ? 'plan.within' : 'plan.near';
  const values = {
    numbers: formats.list(others.map(({ displayNumber }) => `#${displayNumber}`)),
    distance: gapsKm.length > 0 ? formats.distance(Math.max(...gapsKm)) : '',
    leave:
      minutes === 0
        ? t('plan.leaveNow')
        : t('plan.leaveIn', { duration: durationLabel(t, minutes) }),
  };
  return t(
    others.length === 0 ? 'plan.alone' : gapsKm.length === others.length ? near : 'plan.with',
    values,
  );
}

function RunOffer({ order, run }: Props & { run: PlannedRun }): ReactNode {
  const t = useTranslations();
  const commands = useRunCommands();
  const isAuto = useOrdersState(({ location }) => location.dispatchMode === 'AUTO');
  const rider = useOrdersState(({ riders }) => riders.find(({ id }) => id === run.riderId));
  const stops = useOrdersState(
    useShallow(({ orders }) => run.orderIds.flatMap((id) => orders.get(id) ?? [])),
  );
  const reason = useReason(order, stops, run);
  if (!rider) return null;

  // Until the next plan comes, it may name an order that someone has just taken elsewhere.
  const isPossible = (stop: OrderListDto): boolean =>
    [null, rider.id].includes(stop.riderId) &&
    stop.type === 'DELIVERY' &&
    !(stop.courierName || isOutForDelivery(stop) || isFinished(stop.status));
  const isOffered = !isAuto && run.isNext;
  const { name } = rider;
  const content = (
    <>
      <Route />
      <span className="min-w-0">
        <b className="block truncate font-semibold">
          <Sentence userTexts={[name]}>
            {t(isOffered ? 'dispatch.giveTo' : run.isNext ? 'plan.planned' : 'plan.later', {
              name,
            })}
          </Sentence>
        </b>{' '}
        <span className="block text-xs">{reason}</span>
      </span>
    </>
  );
  if (!isOffered)
    return (
      <p data-plan className={clsx(BOX, 'text-soft')}>
        {content}
      </p>
    );
  return (
    <button
      type="button"
      data-plan
      disabled={!rider.isOnShift || !stops.every(isPossible)}
      className={clsx(
        BOX,
        'min-h-11 bg-accent-tint text-accent-ink hover:brightness-95 disabled:opacity-50',
      )}
      onClick={(event) => isSecondOfDoubleClick(event) || commands.accept(rider.id, stops)}
    >
      {content}
    </button>
  );
}

/** What the plan has in mind for an order without a rider. One tap accepts its whole run. */
export function Suggestion({ order }: Props): ReactNode {
  const t = useTranslations('plan');
  const run = usePlannedRun(order);
  const isLeft = usePlan(({ forecasts }) => forecasts.get(order.id)?.isLeftToStaff);
  if (run) return <RunOffer order={order} run={run} />;
  if (!isLeft || order.riderId) return null;
  return (
    <p data-plan className={clsx(BOX, 'bg-warn-tint font-medium text-warn')}>
      <Hand />
      {t('leftToYou')}
    </p>
  );
}
