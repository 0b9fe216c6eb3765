import { ENDPOINT_GROUPS } from '@/lib/api/endpoints/all-endpoints';
import { API_ROOT, isLinkAccess, type Endpoint } from '@/lib/api/endpoints/endpoint';

export interface RouteName {
  name: string;
  /** Asked for over and over, so that a success is not worth a line in the log. */
  isRoutine: boolean;
  isStream?: boolean;
}

const API_ROUTES = Object.values(ENDPOINT_GROUPS)
  .flatMap(Object.values)
  .map(({ method, path, access, mediaType }: Endpoint) => ({
    isStream: mediaType === 'text/event-stream',
    method,
    name: API_ROOT + path,
    isRoutine:
      ['/health', '/metrics'].includes(path) ||
      access === 'tracker-link' ||
      (method === 'GET' && isLinkAccess(access)),
    pattern: new RegExp(`^${API_ROOT}${path.replace(/{\w+}/g, '[^/]+')}$`),
  }));

const PAGES = /^\/(?:(?:l|r|t|pickup|api)\/|(?:setup|sign-in|pair|api-reference|)$)/;

/** Names a request in our own words alone, since a URL can hold a link's token or a searched name. */
export function routeNameOf(method: string, url: string): RouteName {
  const [path = ''] = url.split('?');
  const route = API_ROUTES.find((known) => known.method === method && known.pattern.test(path));
  if (route) return route;
  const page = PAGES.exec(path)?.[0];
  return { name: page?.replace(/(?<=.)\/$/, '/*') ?? 'file', isRoutine: !page };
}
