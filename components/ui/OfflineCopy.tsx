'use client';

import { usePathname } from 'next/navigation';
import { useEffect } from 'react';
import { keepForOffline } from '@/lib/client/offline-copy';

/** Lets a staff screen or a rider's page reopen without a server. */
export function OfflineCopy({ release }: { release: string }): null {
  const path = usePathname();
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production') return;
    const leaving = new AbortController();
    // Without a network or room for it, the copy that is already there stays.
    keepForOffline(path, release, leaving.signal).catch(() => {});
    return () => leaving.abort();
  }, [path, release]);
  return null;
}
