'use client';

import { QueryClientProvider } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { createQueryClient } from '@/lib/client/query-client';

/**
 * Each provider has a cache of its own, which ends with it. A location's is mounted below its
 * OrdersProvider, so nothing fetched there is seen at another location or after another sign-in.
 */
export function QueryProvider({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(createQueryClient);
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}
