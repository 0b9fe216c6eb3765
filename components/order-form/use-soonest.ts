import { useOrdersState } from '@/contexts/OrdersContext';
import { doorOf } from '@/lib/client/draft-content';
import { fixedPromiseMinutes, travelMinutesFor } from '@/lib/domain/promise';
import { MINUTE_MS } from '@/lib/domain/time';
import { useCoarseNow } from '../ui/use-clock';
import type { FormState } from './form-state';

/** The time to quote for "as soon as possible", by the rule that the server will apply. */
export function useSoonest({ draft, ordering }: FormState): number {
  const location = useOrdersState((state) => state.location);
  const nowMs = useCoarseNow();
  const preps = draft.lines.map(
    ({ name }) => ordering.dishNamed(name)?.prepMinutes ?? location.prepMinutes,
  );
  const minutes = {
    prepMinutes: preps.length > 0 ? Math.max(...preps) : location.prepMinutes,
    travelMinutes: travelMinutesFor(location, {
      type: draft.type,
      address: doorOf(draft),
      courierName: null,
    }),
  };
  return nowMs + fixedPromiseMinutes(location, minutes, nowMs) * MINUTE_MS;
}
