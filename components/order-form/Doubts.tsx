import { TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import { doubtsAbout } from '@/lib/client/draft-doubts';
import { useCoarseNow } from '../ui/use-clock';
import { useFormats } from '../ui/use-formats';
import type { FormState } from './form-state';

interface Props {
  form: FormState;
  total: number;
  soonestMs: number;
}

export function Doubts({ form, total, soonestMs }: Props): ReactNode {
  const t = useTranslations('orderForm.doubts');
  const formats = useFormats();
  const { draft, original, ordering, price } = form;
  const openingHours = useOrdersState(({ location }) => location.openingHours);
  const nowMs = useCoarseNow();
  const doubts = doubtsAbout(draft, {
    ...ordering,
    openingHours,
    total,
    nowMs,
    soonestMs,
    original,
  });
  const minimum = formats.money(price.zone?.minimum ?? 0, ordering.currency);
  return (
    <div
      role="status"
      className="flex min-w-0 flex-wrap gap-x-4 font-medium text-warn max-lg:w-full max-lg:empty:hidden lg:flex-1"
    >
      {doubts.map((doubt) => (
        <p key={doubt} className="flex items-center gap-1.5">
          <TriangleAlert />
          {t(doubt, { minimum })}
        </p>
      ))}
    </div>
  );
}
