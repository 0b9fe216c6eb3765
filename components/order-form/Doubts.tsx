import { TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import { doubtsAbout } from '@/lib/client/draft-doubts';
import type { Draft } from '@/lib/client/order-draft';
import { useCoarseNow } from '../ui/use-clock';

interface Props {
  draft: Draft;
  currency: string;
  total: number;
  earlierPromise?: string;
}

export function Doubts({ draft, ...circumstances }: Props): ReactNode {
  const t = useTranslations('orderForm.doubts');
  const timeZone = useOrdersState(({ location }) => location.timeZone);
  const doubts = doubtsAbout(draft, { ...circumstances, timeZone, nowMs: useCoarseNow() });
  // It keeps its line when empty, so that the form does not jump as someone types.
  return (
    <div role="status" className="flex min-h-5 w-full flex-wrap gap-x-4 font-medium text-warn">
      {doubts.map((doubt) => (
        <p key={doubt} className="flex items-center gap-1.5">
          <TriangleAlert />
          {t(doubt)}
        </p>
      ))}
    </div>
  );
}
