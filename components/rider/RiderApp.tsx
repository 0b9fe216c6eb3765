'use client';

import { Coffee, Power, Undo2 } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useEffect, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Problem } from '@/lib/api/problem';
import type { RiderPage, RiderStop } from '@/lib/api/rider-page';
import { formatsFor } from '@/lib/client/formats';
import { RiderStore, withTap } from '@/lib/client/rider-store';
import { isFinished } from '@/lib/domain/order-status';
import { CashToHandIn } from '../cash/CashToHandIn';
import { EntryPage } from '../entry/EntryPage';
import { DeliveredStop } from '../proof/DeliveredStop';
import { WaitingPhotos } from '../proof/WaitingPhotos';
import { useWakeLock } from '../shell/use-wake-lock';
import { Button } from '../ui/Button';
import { EmptyNotice, ErrorNotice } from '../ui/Notice';
import { PolledStatus } from '../ui/PolledStatus';
import { useProblemText } from '../ui/ProblemNotice';
import { PositionPanel } from './PositionPanel';
import { RiderAlarm } from './RiderAlarm';
import { RiderStopCard } from './RiderStopCard';
import { DoorstepDialog } from '../proof/DoorstepDialog';

function refusalKind({ code, order }: Problem): 'tip' | 'notYours' | 'cancelled' | 'changed' {
  if (code === 'tip_refused') return 'tip';
  if (!order) return 'notYours';
  return order.status === 'CANCELLED' ? 'cancelled' : 'changed';
}

function Refusals({ store }: { store: RiderStore }): ReactNode {
  const t = useTranslations();
  const textOf = useProblemText();
  const refused = useStore(store.taps, (taps) => taps.refused);
  if (refused.length === 0) return null;
  return (
    <div className="sticky top-2 z-10">
      <ErrorNotice>
        {refused.map(({ tap, problem }, index) => (
          <p key={index}>
            {tap.kind === 'shift'
              ? textOf(problem)
              : t(`rider.refused.${refusalKind(problem)}`, {
                  number: tap.number,
                  reason: problem.order?.cancelReason ?? '',
                })}
          </p>
        ))}
        <Button className="mt-2 text-ink" onClick={() => store.taps.setState({ refused: [] })}>
          {t('common.ok')}
        </Button>
      </ErrorNotice>
    </div>
  );
}

interface Props {
  token: string;
  country: string | null;
  initial: RiderPage;
}

export function RiderApp({ token, country, initial }: Props): ReactNode {
  const t = useTranslations('rider');
  const [store] = useState(() => new RiderStore(token, initial));
  useEffect(() => store.connect(), [store]);
  useWakeLock();
  const polled = useStore(store.poller.state);
  const pending = useStore(store.taps, (taps) => taps.pending);
  const newIds = useStore(store.newStops.state, ({ ids }) => ids);
  // The dialog outlives its card, so that staff finishing the order do not throw a photo away.
  const [atDoor, setAtDoor] = useState<RiderStop | null>(null);
  const page = pending.reduce(withTap, polled.data);
  const formats = formatsFor(useLocale(), { country, timeZone: page.restaurant.timeZone });
  if (polled.isGone) return <EntryPage title={t('gone')} lead={t('goneHelp')} />;

  const open = page.stops.filter(({ status }) => !isFinished(status));
  const finished = page.stops.filter(({ status }) => isFinished(status));
  return (
    <main className="mx-auto grid max-w-lg grid-cols-1 gap-3 p-3 pb-36 text-base">
      <title>{`${page.name} · ${page.restaurant.name}`}</title>
      <div className="px-1 pt-1">
        <h1 className="text-xl font-bold">{page.name}</h1>
        <PolledStatus polled={polled} formats={formats}>
          {page.restaurant.name}
        </PolledStatus>
      </div>
      {pending.length > 0 && (
        <p className="animate-belated rounded-xl bg-warn-tint p-3 font-medium text-warn">
          {t('pending', { count: pending.length })}
        </p>
      )}
      <WaitingPhotos photos={store.photos} formats={formats} />
      <Refusals store={store} />
      {page.isOnShift && <PositionPanel page={page} />}
      <ol className="grid grid-cols-1 gap-3 empty:hidden">
        {open.map((stop) => (
          <RiderStopCard
            key={stop.id}
            stop={stop}
            store={store}
            formats={formats}
            isNew={newIds.includes(stop.id)}
            now={page.serverTime}
            onDoorstep={() => setAtDoor(stop)}
            isPending={pending.some((tap) => tap.kind === 'step' && tap.orderId === stop.id)}
          />
        ))}
      </ol>
      {open.length === 0 && (
        <EmptyNotice icon={Coffee}>{t(page.isOnShift ? 'noStops' : 'offShift')}</EmptyNotice>
      )}
      {finished.map((stop) => (
        <div key={stop.id} className="flex min-h-11 items-center justify-between gap-2 pl-1">
          {stop.status === 'CANCELLED' ? (
            <b className="text-danger">
              {t('cancelled', { number: stop.displayNumber, reason: stop.cancelReason ?? '' })}
            </b>
          ) : (
            <>
              <DeliveredStop {...{ stop, page, token, formats }} />
              <Button tone="quiet" icon={Undo2} onClick={() => store.report(stop, 'undo_delivery')}>
                {t('undo')}
              </Button>
            </>
          )}
        </div>
      ))}
      <CashToHandIn cash={page.cash} floats={page.floats} money={formats.money} />
      <Button
        icon={Power}
        tone={page.isOnShift ? 'plain' : 'primary'}
        className="min-h-14"
        onClick={() => store.switchShift(!page.isOnShift)}
      >
        {t(page.isOnShift ? 'endShift' : 'startShift')}
      </Button>
      {atDoor && (
        <DoorstepDialog
          stop={page.stops.find(({ id }) => id === atDoor.id) ?? atDoor}
          store={store}
          formats={formats}
          onClose={() => setAtDoor(null)}
        />
      )}
      <RiderAlarm store={store} page={page} />
    </main>
  );
}
