'use client';

import { useEffect, type ReactNode } from 'react';
import { EntryPage } from '@/components/entry/EntryPage';
import { Button } from '@/components/ui/Button';
import { useRecovery } from '@/contexts/RecoveryContext';
import { request } from '@/lib/client/request';
import { SECOND_MS } from '@/lib/domain/time';

export default function ErrorPage(): ReactNode {
  const { words, health } = useRecovery();

  // Nobody stands by a screen on the wall to press the button.
  useEffect(() => {
    const timer = setInterval(async () => {
      if ((await request(health)).ok) location.reload();
    }, 5 * SECOND_MS);
    return () => clearInterval(timer);
  }, [health]);

  return (
    <EntryPage title={words.broken} lead={words.brokenHelp}>
      <Button data-broken data-connection="stale" tone="primary" onClick={() => location.reload()}>
        {words.tryAgain}
      </Button>
    </EntryPage>
  );
}
