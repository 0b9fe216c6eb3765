'use client';

import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { useEffect, type ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import { QueryProvider } from '@/contexts/QueryContext';
import type { LocationDto } from '@/lib/api/location';
import { savePreference } from '@/lib/client/preferences';
import { LateFirstSteps } from '../first-steps/LateFirstSteps';
import { Announcer } from '../ui/Announcer';
import { Toasts } from '../ui/Toasts';
import type { Viewer } from './AccountMenu';
import { AlertBar } from './AlertBar';
import { NotSavingBanner, StaleBanner } from './Connection';
import { FollowTopics } from './FollowTopics';
import { LateDialogs } from './LateDialogs';
import { PageTitle } from './PageTitle';
import { GlobalShortcuts } from './Shortcuts';
import { TopBar } from './TopBar';
import { useNewOrderNotices } from './use-new-order-notices';
import { useRejectionToasts } from './use-rejection-toasts';
import { useWakeLock } from './use-wake-lock';
import { useScreenName } from './screens';

const SampleBar = dynamic(() => import('./SampleBar').then((loaded) => loaded.SampleBar));

interface Props {
  viewer: Viewer;
  locations: LocationDto[];
  children: ReactNode;
}

/** What surrounds every screen of a location. */
export function Shell({ viewer, locations, children }: Props): ReactNode {
  const t = useTranslations('shell');
  const slug = useOrdersState(({ location }) => location.slug);
  const isSample = useOrdersState(({ location }) => location.isSample);
  useEffect(() => savePreference('location', slug), [slug]);
  // In the kitchen, Undo on the left would lie on the first ticket's Ready button.
  const toastSide = useScreenName() === 'kitchen' ? 'right' : 'left';
  useRejectionToasts();
  useNewOrderNotices();
  useWakeLock();

  return (
    <QueryProvider>
      <FollowTopics />
      <div className="flex h-dvh flex-col overflow-hidden">
        <PageTitle />
        <header className="shrink-0">
          <a
            href="#work"
            className="absolute -top-20 left-2 z-50 rounded-lg bg-accent p-3 font-semibold text-on-accent focus:top-1"
          >
            {t('skip')}
          </a>
          <TopBar viewer={viewer} locations={locations} />
          <StaleBanner />
          <NotSavingBanner />
          {isSample && <SampleBar locations={locations} />}
          <LateFirstSteps />
        </header>
        <main id="work" tabIndex={-1} className="flex min-h-0 flex-1 flex-col outline-none">
          {children}
        </main>
        {/* The transform pins the toasts here, above the alerts, and not to the window's edge. */}
        <div className="z-50 translate-0 has-data-[y-position=top]:translate-none">
          <Toasts side={toastSide} />
        </div>
        <AlertBar />
        <LateDialogs />
        <GlobalShortcuts />
        <Announcer />
      </div>
    </QueryProvider>
  );
}
