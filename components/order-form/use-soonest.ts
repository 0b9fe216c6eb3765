import { useOrdersState } from '@/contexts/OrdersContext';
import { doorOf } from '@/lib/client/draft-content';
import { fixedPromiseMinutes, travelMinutesFor } from '@/lib/domain/promise';
import { MINUTE_MS, SECOND_MS } from '@/lib/domain/time';
import { useCoarseNow } from '../ui/use-clock';
import type { FormState } from './form-state';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { queryFor } from '@/lib/client/query-client';
import { pointOf } from '@/lib/domain/geo';

const REQUOTE_MS = 10 * SECOND_MS;

/** The time to quote for "as soon as possible". Without the server, a live one falls back to the fixed sum. */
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
  const isLive = location.promiseMode === 'LIVE';
  const read = requestTo(api.pricing.quote, {
    slug: location.slug,
    body: {
      type: draft.type,
      priority: draft.isUrgent ? 'HIGH' : 'NORMAL',
      address: pointOf(doorOf(draft)),
      prepMinutes: minutes.prepMinutes,
      items: [{ name: 'Any dish', quantity: 1 }],
    },
  });
  const { data, failureReason } = useQuery({
    ...queryFor(read),
    queryKey: [read.path, JSON.stringify(read.body)],
    enabled: isLive,
    placeholderData: keepPreviousData,
    refetchInterval: REQUOTE_MS,
  });
  if (isLive && data && !failureReason) return Date.parse(data.promisedAt);
  return nowMs + fixedPromiseMinutes(location, minutes, nowMs) * MINUTE_MS;
}
