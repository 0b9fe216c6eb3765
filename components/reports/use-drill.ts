import type { Period } from '@/lib/api/reports';
import { usePagePath } from '../shell/screens';

export type Filters = Record<string, string | number>;

/** The address of the orders behind a figure. */
export function useDrill({ from, to }: Pick<Period, 'from' | 'to'>): (filters?: Filters) => string {
  const path = usePagePath('history');
  return (filters) => `${path}?${new URLSearchParams({ from, to, ...filters })}`;
}
