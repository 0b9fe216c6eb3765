'use client';

import { useParams } from 'next/navigation';
import { useLocale, useTranslations } from 'next-intl';
import { useEffect, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { LookContext } from '@/contexts/ScreenContext';
import type { PickupNumbers } from '@/lib/api/screens';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { formatsFor } from '@/lib/client/formats';
import { Poller } from '@/lib/client/poller';
import type { Region } from '@/lib/domain/regions';
import { useWakeLock } from '../shell/use-wake-lock';
import { PolledStatus } from '../ui/PolledStatus';
import { Panels } from './Panels';
import { usePageLook } from './use-page-look';

function Numbers({
  title,
  numbers,
  isReady,
}: {
  title: string;
  numbers: string[];
  isReady?: boolean;
}): ReactNode {
  return (
    <section
      aria-label={title}
      className={`min-h-[40dvh] flex-1 overflow-hidden rounded-2xl p-[2vmax] ${isReady ? 'bg-accent-tint text-accent-ink' : 'bg-lane'}`}
    >
      <h2 className="text-[calc(3vmax*var(--text-scale,1))] leading-tight font-semibold">
        {title}
      </h2>
      <ul
        aria-live={isReady ? 'polite' : undefined}
        className="mt-[1.5vmax] flex flex-wrap gap-[1.2vmax] text-[calc(5.5vmax*var(--text-scale,1))] leading-tight font-bold tabular-nums"
      >
        {numbers.map((number, index) => (
          <li
            key={`${number} ${index}`}
            className={`min-w-[2.1em] rounded-[0.2em] px-[0.3em] text-center ${isReady ? 'bg-accent text-on-accent' : 'bg-surface'}`}
          >
            {number}
          </li>
        ))}
      </ul>
    </section>
  );
}

export function PickupBoard({
  preparing,
  ready,
}: Pick<PickupNumbers, 'preparing' | 'ready'>): ReactNode {
  const t = useTranslations('pickup');
  return (
    <>
      <h1 className="sr-only">{t('title')}</h1>
      <Panels
        view="pickup"
        className="gap-[1.5vmax] p-[1.5vmax]"
        parts={{
          preparing: <Numbers title={t('preparing')} numbers={preparing} />,
          ready: <Numbers title={t('ready')} numbers={ready} isReady />,
        }}
      />
    </>
  );
}

interface Props {
  initial: PickupNumbers;
  restaurant: Region & { name: string };
}

/** The customer-facing page. It has no order store, since its credential can read only the numbers. */
export function PickupScreen({ initial, restaurant }: Props): ReactNode {
  const { slug, id } = useParams<{ slug: string; id: string }>();
  const [poller] = useState(
    () => new Poller(requestTo(api.screens.numbers, { slug, id }), initial),
  );
  useEffect(() => poller.start(), [poller]);
  const polled = useStore(poller.state);
  const formats = formatsFor(useLocale(), restaurant);
  usePageLook(polled.data.look);
  useWakeLock();
  useEffect(() => {
    if (polled.isGone) location.replace('/');
  }, [polled.isGone]);

  return (
    <main className="flex h-dvh flex-col">
      <title>{restaurant.name}</title>
      <PolledStatus polled={polled} formats={formats}>
        <p className="px-[2vmax] pt-[1.5vmax] text-[2vmax] font-semibold">{restaurant.name}</p>
      </PolledStatus>
      <LookContext value={polled.data.look}>
        <PickupBoard {...polled.data} />
      </LookContext>
    </main>
  );
}
