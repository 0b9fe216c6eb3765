'use client';

import { usePathname } from 'next/navigation';
import { useEffect } from 'react';
import { reloadOnNewRelease } from '@/lib/client/new-release';
import { keepForOffline } from '@/lib/client/offline-copy';

/** For a screen that stays open for weeks: it follows upgrades, and can reopen without a server. */
export function ReleaseWatcher({ release }: { release: string }): null {
  const path = usePathname();
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production') return;
    const leaving = new AbortController();
    reloadOnNewRelease(release, leaving.signal);
    // Without a network or room for it, the copy that is already there stays.
    keepForOffline(path, release, leaving.signal).catch(() => {});
    return () => leaving.abort();
  }, [path, release]);
  return null;
}
