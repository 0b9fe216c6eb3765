'use client';

import type { ReactNode } from 'react';
import { useInBrowser } from '../ui/use-in-browser';

/** Its children are in the server's HTML, and leave the page as soon as React has taken it over. */
export function UntilStarted({ children }: { children: ReactNode }): ReactNode {
  return useInBrowser() ? null : children;
}
