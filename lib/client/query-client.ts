import { QueryClient, queryOptions, type UseQueryOptions } from '@tanstack/react-query';
import type { Problem } from '@/lib/api/problem';
import { SECOND_MS } from '@/lib/domain/time';
import type { ApiRequest } from './api-request';
import { backoffMs } from './backoff';
import { isWorthRetrying, request } from './request';

/** Long enough that a report which keeps timing out does not keep the server busy. */
const MAX_RETRY_DELAY_MS = 30 * SECOND_MS;

/** TanStack Query learns of a failure from a thrown error. */
export class ProblemError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.detail);
  }
}

export function createQueryClient(): QueryClient {
  const shared = {
    // The server is often on the restaurant's own network, where a browser may say it is offline.
    networkMode: 'always',
    // What is no longer on screen is forgotten, so an erased customer or revoked link cannot reappear.
    gcTime: 0,
  } as const;
  return new QueryClient({
    defaultOptions: { queries: { ...shared, refetchOnWindowFocus: false }, mutations: shared },
  });
}

/** Reads until the server answers or refuses. The reply is cached under the request's path. */
export function queryFor<T>(read: ApiRequest<T>): UseQueryOptions<T, ProblemError, T, string[]> {
  return queryOptions<T, ProblemError, T, string[]>({
    queryKey: [read.path],
    // Taking the signal makes TanStack Query drop a read as soon as nothing shows it.
    queryFn: async ({ signal }) => {
      const reply = await request(read);
      if (signal.aborted) throw signal.reason;
      if (!reply.ok) throw new ProblemError(reply.problem);
      return reply.data;
    },
    // A read changes nothing, so it is safe to repeat after a fault of the server too.
    retry: (_, { problem }) => isWorthRetrying(problem) || problem.code === 'internal',
    retryDelay: (failures) => backoffMs(failures, MAX_RETRY_DELAY_MS),
  });
}

/** Reads a path again, if anything shows it. */
export async function refetch(client: QueryClient, path: string): Promise<void> {
  // Invalidating alone would settle for a first load under way, which may predate the change.
  await client.cancelQueries({ queryKey: [path] });
  await client.invalidateQueries({ queryKey: [path] });
}
