'use client';

import { useEffect } from 'react';
import { reloadOnNewRelease, type HealthRequest } from '@/lib/client/new-release';

interface Props {
  release: string;
  health: HealthRequest;
}

/** For a screen that stays open for weeks: it follows upgrades. */
export function ReleaseWatcher({ release, health }: Props): null {
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production') return;
    const leaving = new AbortController();
    reloadOnNewRelease(release, health, leaving.signal);
    return () => leaving.abort();
  }, [release, health]);
  return null;
}
