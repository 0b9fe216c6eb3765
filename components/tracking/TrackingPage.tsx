'use client';

import { clsx } from 'clsx';
import { Check } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useEffect, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Tracking } from '@/lib/api/tracking';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { formatsFor } from '@/lib/client/formats';
import { Poller } from '@/lib/client/poller';
import { isFinished, ORDER_STATUSES } from '@/lib/domain/order-status';
import { EntryPage } from '../entry/EntryPage';
import { MapView } from '../map/MapView';
import { riderMarker } from '../map/markers';
import { PolledStatus } from '../ui/PolledStatus';

function Progress({ status, type }: Tracking): ReactNode {
  const t = useTranslations('tracking.steps');
  const steps = ORDER_STATUSES.filter((step) => step !== 'CANCELLED').filter(
    (step) => step !== 'PICKED_UP' || type === 'DELIVERY',
  );
  const reached = steps.findIndex((step) => step === status);
  return (
    <ol className="grid gap-2.5">
      {steps.map((step, index) => (
        <li
          key={step}
          aria-current={index === reached ? 'step' : undefined}
          className={clsx(
            'flex items-center gap-3',
            index === reached ? 'font-semibold' : 'text-soft',
          )}
        >
          <span
            className={clsx(
              'grid size-6 place-items-center rounded-full text-xs',
              index <= reached ? 'bg-accent text-on-accent' : 'border border-edge',
            )}
          >
            {index <= reached && <Check />}
          </span>
          {t(step, { type })}
        </li>
      ))}
    </ol>
  );
}

interface Props {
  token: string;
  country: string | null;
  initial: Tracking;
}

export function TrackingPage({ token, country, initial }: Props): ReactNode {
  const t = useTranslations();
  const [poller] = useState(() => new Poller(requestTo(api.links.tracking, { token }), initial));
  useEffect(() => poller.start(), [poller]);
  const polled = useStore(poller.state);
  const { status, type, eta, position, destination, restaurant, serverTime } = polled.data;
  const formats = formatsFor(useLocale(), { country, timeZone: restaurant.timeZone });
  if (polled.isGone) return <EntryPage title={t('tracking.gone')} />;

  const nowMs = Date.parse(serverTime);
  const time = eta && formats.timeFrom(nowMs, eta);
  const headline = t(`tracking.steps.${status}`, { type });
  return (
    <main className="mx-auto grid max-w-lg gap-4 p-4 text-base">
      <title>{`${headline} · ${restaurant.name}`}</title>
      <PolledStatus polled={polled} formats={formats}>
        <bdi>{restaurant.name}</bdi> · {t('tracking.order', { number: polled.data.displayNumber })}
      </PolledStatus>
      <div aria-live="polite" className="grid gap-1">
        <h1 className="text-3xl font-bold">{headline}</h1>
        {!isFinished(status) && (status !== 'READY' || type === 'DELIVERY') && (
          <p className="text-lg" suppressHydrationWarning>
            {time ? t('tracking.eta', { time, type }) : t('tracking.noEta')}
          </p>
        )}
        {polled.data.hasEarlierStop && <p className="text-soft">{t('tracking.earlierStop')}</p>}
        {status === 'CANCELLED' && <p>{t('tracking.cancelledHelp')}</p>}
      </div>
      {position && (
        <MapView
          className="h-72"
          label={t('map.title')}
          markers={[
            ...riderMarker(t, t('tracking.rider'), position, nowMs),
            ...(destination
              ? [
                  {
                    id: 'door',
                    kind: 'stop' as const,
                    label: t('tracking.you'),
                    point: destination,
                  },
                ]
              : []),
          ]}
        />
      )}
      {status !== 'CANCELLED' && (
        <div className="panel p-5">
          <Progress {...polled.data} />
        </div>
      )}
    </main>
  );
}
