import { useDroppable } from '@dnd-kit/core';
import { clsx } from 'clsx';
import { ChevronDown, Lock, Route, Send } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Fragment, useState, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useOrdersState } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import type { RiderDto } from '@/lib/api/riders';
import { runOf } from '@/lib/client/runs';
import { statusSince } from '@/lib/domain/moves';
import { isOutForDelivery } from '@/lib/domain/runs';
import { Button } from '../ui/Button';
import { useFormats } from '../ui/use-formats';
import { useStopDrag } from './DispatchDragContext';
import { RiderMenu } from './RiderMenu';
import { PositionAge } from './RiderStatus';
import { useRunCommands } from './run-commands';
import { StopCard } from './StopCard';
import { usePlan } from './use-plan';

/** The stops of this run that are done: those delivered since the first one still out was picked up. */
function DeliveredStops({ riderId, run }: { riderId: string; run: OrderListDto[] }): ReactNode {
  const t = useTranslations('dispatch');
  const formats = useFormats();
  const leftMs = Math.min(...run.filter(isOutForDelivery).map(statusSince));
  const done = useOrdersState(
    useShallow(({ ordersByStatus }) =>
      ordersByStatus.DELIVERED.filter(
        (order) => order.riderId === riderId && statusSince(order) >= leftMs,
      ),
    ),
  );
  return done.toReversed().map((order) => (
    <p
      key={order.id}
      data-order-id={order.id}
      className="flex items-center gap-2 px-3 py-1 text-soft"
    >
      <Lock />
      {t('deliveredAt', { number: order.displayNumber, time: formats.time(statusSince(order)) })}
    </p>
  ));
}

function LeaveAt({ orderId }: { orderId: string }): ReactNode {
  const t = useTranslations('plan');
  const formats = useFormats();
  const leaveAt = usePlan(({ runs }) => runs.get(orderId)?.leaveAt);
  return (
    leaveAt && (
      <span className="tabular-nums">{t('leavesAt', { time: formats.time(leaveAt) })}</span>
    )
  );
}

const LANDING = <div data-landing className="-my-1.25 h-1 rounded-full bg-accent" />;

export function RiderRun({ rider }: { rider: RiderDto }): ReactNode {
  const t = useTranslations('dispatch');
  const commands = useRunCommands();
  const run = useOrdersState((state) => runOf(state, rider.id));
  const { setNodeRef } = useDroppable({ id: rider.id, data: { riderId: rider.id } });
  const landing = useStopDrag((drag) =>
    rider.isOnShift && drag.landing?.riderId === rider.id ? drag.landing : null,
  );
  const isBarred = useStopDrag(({ ids }) => ids.length > 0 && !rider.isOnShift);
  const [isOpen, setOpen] = useState(true);
  const waiting = run.filter((stop) => !isOutForDelivery(stop));

  return (
    <section
      ref={setNodeRef}
      data-rider-id={rider.id}
      aria-label={rider.name}
      className={clsx(
        'rounded-xl -outline-offset-2 outline-accent',
        landing ? 'bg-accent-tint outline-2' : 'bg-lane',
        isBarred && 'opacity-45',
      )}
    >
      <div className="flex items-center">
        <button
          type="button"
          aria-expanded={isOpen}
          className="flex min-h-13 min-w-0 flex-1 items-center gap-2 rounded-xl pl-3 text-left"
          onClick={() => setOpen(!isOpen)}
        >
          <ChevronDown className={clsx('text-soft', !isOpen && '-rotate-90')} />
          <span className="min-w-0">
            <b dir="auto" className="block truncate text-base font-semibold">
              {rider.name}
            </b>
            <span className="flex flex-wrap gap-x-3 text-xs text-soft">
              {rider.isOnShift ? t('stops', { count: run.length }) : t('offShift')}
              {rider.isOnShift && <PositionAge riderId={rider.id} />}
              {waiting[0] && <LeaveAt orderId={waiting[0].id} />}
            </span>
          </span>
        </button>
        <RiderMenu rider={rider} />
      </div>
      {isOpen && rider.isOnShift && (
        <div className="grid grid-cols-1 gap-1.5 p-1.5 pt-1">
          <DeliveredStops riderId={rider.id} run={run} />
          {run.map((order) => (
            <Fragment key={order.id}>
              {landing?.beforeId === order.id && LANDING}
              <StopCard order={order} />
            </Fragment>
          ))}
          {landing && !landing.beforeId && LANDING}
          {run.length === 0 && (
            <p className="rounded-lg border border-dashed border-edge p-3 text-center text-soft">
              {t('dropHere')}
            </p>
          )}
          <div className="flex gap-1.5 empty:hidden">
            {run.length > 1 && (
              <Button icon={Route} className="flex-1" onClick={() => commands.sortRun(rider.id)}>
                {t('bestOrder')}
              </Button>
            )}
            {waiting.length > 0 && (
              <Button
                icon={Send}
                tone={waiting.every(({ status }) => status === 'READY') ? 'primary' : 'plain'}
                className="flex-1"
                onClick={() => commands.sendOut(rider.id)}
              >
                {t('sendOut')}
              </Button>
            )}
          </div>
        </div>
      )}
    </section>
  );
}
