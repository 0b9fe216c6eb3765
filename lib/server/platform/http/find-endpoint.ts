import { ENDPOINT_GROUPS } from '@/lib/api/endpoints/all-endpoints';
import { API_ROOT, type Endpoint } from '@/lib/api/endpoints/endpoint';

export interface EndpointMatch {
  endpoint: Endpoint;
  params: Record<string, string>;
}

// Slugs, ids and tokens need no escapes, so a path that has any names nothing.
const PATTERNS = Object.values(ENDPOINT_GROUPS)
  .flatMap((group) => Object.values(group))
  .map((endpoint) => ({
    endpoint,
    pattern: new RegExp(
      `^${API_ROOT}${endpoint.path.replace(/{(\w+)}/g, '(?<$1>[\\w-]+)')}(?:\\?|$)`,
    ),
  }));

export function methodsAt(url: string): string[] {
  return PATTERNS.filter(({ pattern }) => pattern.test(url)).map(({ endpoint }) => endpoint.method);
}

export function findEndpoint(method: string, url: string): EndpointMatch | undefined {
  const found = PATTERNS.find(
    ({ endpoint, pattern }) => endpoint.method === method && pattern.test(url),
  );
  return found && { endpoint: found.endpoint, params: { ...found.pattern.exec(url)?.groups } };
}
