'use client';

import { createContext, use } from 'react';
import type { Look } from '@/lib/api/screens';

type ViewLook = Pick<Look, 'panels'> & Partial<Look>;

/** The look of the saved screen that a view is shown in, or null on the view's own page. */
export const LookContext = createContext<ViewLook | null>(null);

export function useLook(): ViewLook | null {
  return use(LookContext);
}
