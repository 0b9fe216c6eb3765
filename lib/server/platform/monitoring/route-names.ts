import { API_ROOT, isLinkAccess, type Endpoint } from '@/lib/api/endpoints/endpoint';

export interface RouteName {
  name: string;
  /** Asked for over and over, so that a success is not worth a line in the log. */
  isRoutine: boolean;
}

const PAGES = /^\/(?:(?:l|r|t|pickup|api)\/|(?:setup|sign-in|pair|api-reference|)(?=\?|$))/;

const POLLED = ['/health', '/metrics', '/locations/{slug}/dispatch/plan'];

function isPolled({ method, path, access }: Endpoint): boolean {
  return (
    (method === 'GET' && POLLED.includes(path)) ||
    access === 'tracker-link' ||
    (method === 'GET' && isLinkAccess(access))
  );
}

/** Names a request in our own words alone, since a URL can hold a link's token or a searched name. */
export function routeNameOf(url: string, endpoint?: Endpoint): RouteName {
  if (endpoint) return { name: API_ROOT + endpoint.path, isRoutine: isPolled(endpoint) };
  const page = PAGES.exec(url)?.[0];
  return { name: page?.replace(/(?<=.)\/$/, '/*') ?? 'file', isRoutine: !page };
}
