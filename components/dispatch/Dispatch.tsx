'use client';

import { useDroppable } from '@dnd-kit/core';
import { clsx } from 'clsx';
import { Bike, PackageCheck, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useState, type ReactNode } from 'react';
import { useMay, useOrder, useOrdersState } from '@/contexts/OrdersContext';
import type { RiderDto } from '@/lib/api/riders';
import { runsIn } from '@/lib/client/runs';
import { CashPanel } from '../cash/CashPanel';
import { clearSelection } from '../order/selection';
import { Panels } from '../screens/Panels';
import { Button } from '../ui/Button';
import { CountBadge } from '../ui/CountBadge';
import { EmptyNotice, Skeleton } from '../ui/Notice';
import { useAdding } from '../ui/use-adding';
import { DispatchDragContext, useStopDrag } from './DispatchDragContext';
import { DispatchMap, MAX_UNASSIGNED_SHOWN } from './DispatchMap';
import { RiderFormDialog, RiderLinkDialog } from './RiderDialogs';
import { RiderRun } from './RiderRun';
import { StopCard, StopSummary } from './StopCard';
import { FollowPlan } from './FollowPlan';

const PANE = 'flex min-h-0 flex-1 flex-col';
const LIST = 'relative grid grid-cols-1 content-start gap-1.5 lg:flex-1 lg:overflow-y-auto';

function Unassigned(): ReactNode {
  const t = useTranslations('dispatch');
  const orders = useOrdersState((state) => runsIn(state).unassigned);
  const isLoaded = useOrdersState((state) => state.isLoaded);
  const { setNodeRef } = useDroppable({ id: 'unassigned', data: { riderId: null } });
  const isOver = useStopDrag(({ landing }) => landing?.riderId === null);
  return (
    <section
      ref={setNodeRef}
      aria-label={t('unassigned')}
      className={clsx(PANE, 'rounded-xl', isOver ? 'bg-accent-tint' : 'bg-lane')}
    >
      <h2 className="flex h-11 shrink-0 items-center gap-2 px-3.5 font-semibold">
        {t('unassigned')}{' '}
        <span className="font-medium text-soft tabular-nums">{orders.length}</span>
      </h2>
      <div className={clsx(LIST, 'p-1.5 pt-1')}>
        {orders.slice(0, MAX_UNASSIGNED_SHOWN).map((order) => (
          <StopCard key={order.id} order={order} />
        ))}
        {orders.length > MAX_UNASSIGNED_SHOWN && (
          <p className="p-3 text-center text-soft">
            {t('moreLater', { count: orders.length - MAX_UNASSIGNED_SHOWN })}
          </p>
        )}
        {orders.length === 0 &&
          (isLoaded ? (
            <EmptyNotice icon={PackageCheck}>{t('allAssigned')}</EmptyNotice>
          ) : (
            <Skeleton className="h-32" />
          ))}
      </div>
    </section>
  );
}

function Riders(): ReactNode {
  const t = useTranslations('dispatch');
  const riders = useOrdersState((state) => state.riders);
  const isLoaded = useOrdersState((state) => state.isLoaded);
  const [isAdding, setAdding] = useAdding();
  const [added, setAdded] = useState<RiderDto>();
  return (
    <div className={PANE}>
      <div className="flex h-12 shrink-0 items-start justify-between pl-3.5">
        <h2 className="pt-3 font-semibold">{t('riders')}</h2>
        <Button tone="quiet" icon={Plus} onClick={() => setAdding(true)}>
          {t('addRider')}
        </Button>
      </div>
      <div className={LIST}>
        {riders
          .toSorted((a, b) => Number(b.isOnShift) - Number(a.isOnShift))
          .map((rider) => (
            <RiderRun key={rider.id} rider={rider} />
          ))}
        {isLoaded && riders.length === 0 && <EmptyNotice icon={Bike}>{t('noRiders')}</EmptyNotice>}
        {useMay('manage') && <CashPanel />}
      </div>
      {isAdding && <RiderFormDialog onDone={setAdded} onClose={() => setAdding(false)} />}
      {added && <RiderLinkDialog rider={added} onClose={() => setAdded(undefined)} />}
    </div>
  );
}

function LiftedStop(): ReactNode {
  const ids = useStopDrag((drag) => drag.ids);
  const order = useOrder(ids[0] ?? '');
  return (
    <div aria-hidden className="order-frame cursor-grabbing border-accent! px-11 shadow-float!">
      {order && <StopSummary order={order} />}
      <CountBadge count={ids.length} />
    </div>
  );
}

export function Dispatch(): ReactNode {
  const t = useTranslations('shell');
  useEffect(() => clearSelection, []);
  return (
    <>
      <h1 className="sr-only">{t('screens.dispatch')}</h1>
      <FollowPlan />
      <DispatchDragContext overlay={<LiftedStop />}>
        <Panels
          view="dispatch"
          parts={{ unassigned: <Unassigned />, riders: <Riders />, map: <DispatchMap /> }}
        />
      </DispatchDragContext>
    </>
  );
}
