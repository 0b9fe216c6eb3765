import { keepPreviousData, useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import type { Endpoint } from '@/lib/api/endpoints/endpoint';
import type { Problem } from '@/lib/api/problem';
import type { Route } from '@/lib/client/api';
import { requestTo, type ReplyOf, type RequestInput } from '@/lib/client/api-request';
import { queryFor, refetch } from '@/lib/client/query-client';

export interface ApiQuery<T> {
  data: T | undefined;
  /** Why the latest attempt failed, also while it is being retried. */
  problem: Problem | null;
  /** Nothing has been loaded for this input yet. Any `data` is that of the input before. */
  isOutdated: boolean;
  reload: () => void;
}

interface Options {
  /** Fetches again whenever this value changes. */
  refetchOn?: unknown;
  /** Fetches again this often, for a list whose changes no event announces. */
  refetchEveryMs?: number;
}

/** Reads an endpoint, and retries after a failure. What was loaded stays while more is fetched. */
export function useApiQuery<E extends Endpoint & { method: 'GET' }>(
  route: Route<E>,
  input: RequestInput<NoInfer<E>>,
  { refetchOn, refetchEveryMs }: Options = {},
): ApiQuery<ReplyOf<E>> {
  const client = useQueryClient();
  const read = requestTo(route, input);
  const { path } = read;
  const { data, failureReason, isPlaceholderData } = useQuery({
    ...queryFor(read),
    placeholderData: keepPreviousData,
    refetchInterval: refetchEveryMs,
  });

  const fetchedOn = useRef(refetchOn);
  useEffect(() => {
    if (Object.is(fetchedOn.current, refetchOn)) return;
    fetchedOn.current = refetchOn;
    void refetch(client, path);
  }, [client, path, refetchOn]);

  return {
    data,
    problem: failureReason?.problem ?? null,
    isOutdated: isPlaceholderData || data === undefined,
    reload: () => void refetch(client, path),
  };
}
