import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import type { Topic } from '@/lib/api/board';
import { useResource, type Resource } from './use-resource';

/** A list of the location that stays current: it is fetched again whenever the log says it changed. */
export function useTopic<T>(topic: Topic): Resource<T> {
  const { base } = useOrderStore();
  const version = useOrdersState(
    ({ revisions, connection }) => `${revisions[topic] ?? revisions.all} ${connection === 'stale'}`,
  );
  return useResource<T>(`${base}/${topic}`, version);
}
