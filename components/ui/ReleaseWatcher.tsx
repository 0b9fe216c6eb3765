'use client';

import { usePathname } from 'next/navigation';
import { useEffect } from 'react';
import { reloadOnNewRelease, type HealthRequest } from '@/lib/client/new-release';
import { keepForOffline } from '@/lib/client/offline-copy';

interface Props {
  release: string;
  health: HealthRequest;
}

/** For a screen that stays open for weeks: it follows upgrades, and can reopen without a server. */
export function ReleaseWatcher({ release, health }: Props): null {
  const path = usePathname();
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production') return;
    const leaving = new AbortController();
    reloadOnNewRelease(release, health, leaving.signal);
    // Without a network or room for it, the copy that is already there stays.
    keepForOffline(path, release, leaving.signal).catch(() => {});
    return () => leaving.abort();
  }, [path, release, health]);
  return null;
}
