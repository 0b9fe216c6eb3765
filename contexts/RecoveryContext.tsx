'use client';

import type { Messages } from 'next-intl';
import { createContext, use, type ReactNode } from 'react';
import type { HealthRequest } from '@/lib/client/new-release';

/**
 * What the error page needs. It is part of every page's script, a customer's too, so it is handed
 * these instead of importing the translation library and the table of endpoints.
 */
interface Recovery {
  words: Pick<Messages['common'], 'broken' | 'brokenHelp' | 'tryAgain'>;
  health: HealthRequest;
}

const RecoveryContext = createContext<Recovery | null>(null);

export function RecoveryProvider(props: { value: Recovery; children: ReactNode }): ReactNode {
  return <RecoveryContext {...props} />;
}

export function useRecovery(): Recovery {
  const recovery = use(RecoveryContext);
  if (!recovery) throw new Error('useRecovery must be used within a RecoveryProvider');
  return recovery;
}
