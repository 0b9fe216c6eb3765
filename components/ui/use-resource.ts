import { useCallback, useEffect, useState } from 'react';
import type { Problem } from '@/lib/api/problem';
import { getWithRetries } from '@/lib/client/get-with-retries';

export interface Resource<T> {
  data: T | undefined;
  problem: Problem | null;
  /** What `data` shows was loaded for an earlier path. */
  isOutdated: boolean;
  reload: () => void;
}

/** Gets a path of the API, and again after a failure or when it or `version` changes. What was loaded stays meanwhile. */
export function useResource<T>(path: string, version?: unknown): Resource<T> {
  const [loaded, setLoaded] = useState<{ path?: string; data?: T; problem: Problem | null }>({
    problem: null,
  });
  const [reloads, setReloads] = useState(0);

  useEffect(
    () =>
      getWithRetries<T>(path, (reply) =>
        setLoaded((before) =>
          reply.ok
            ? { path, data: reply.data, problem: null }
            : { ...before, problem: reply.problem },
        ),
      ),
    [path, version, reloads],
  );

  const reload = useCallback(() => setReloads((count) => count + 1), []);
  return { data: loaded.data, problem: loaded.problem, isOutdated: loaded.path !== path, reload };
}
