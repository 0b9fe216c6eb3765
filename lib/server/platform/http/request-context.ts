import type { App, Retry } from '../context';

// Our HTTP server sets these on every request, whatever the client sent.
export const CLIENT_ADDRESS_HEADER = 'x-ticketrail-client';
export const REQUEST_PATH_HEADER = 'x-ticketrail-path';
export const REQUEST_ID_HEADER = 'x-request-id';

/** One request, before it is known who sent it. */
export interface RequestContext {
  app: App;
  request: Request;
  /** The client's IP address. */
  address: string;
  /** What links start with. */
  baseUrl: string;
  /** Added to the reply, whatever it turns out to be. */
  replyHeaders: Headers;
  retry?: Retry;
}

/** The origin that the client used. `request.url` holds the one that Next thinks it has. */
export function originOf(headers: Headers): string {
  const protocol = headers.get('X-Forwarded-Proto') === 'https' ? 'https' : 'http';
  return `${protocol}://${headers.get('X-Forwarded-Host') ?? headers.get('Host')}`;
}

export function requestContextOf(app: App, request: Request): RequestContext {
  return {
    app,
    request,
    address: request.headers.get(CLIENT_ADDRESS_HEADER) ?? 'unknown',
    baseUrl: app.settings.PUBLIC_URL ?? originOf(request.headers),
    replyHeaders: new Headers(),
  };
}

export function isOverHttps({ request: { headers } }: RequestContext): boolean {
  return (headers.get('Origin') ?? originOf(headers)).startsWith('https:');
}

/** Browsers say where a request comes from. A request that does not say is not from a page. */
export function isCrossOrigin({ request: { headers }, baseUrl }: RequestContext): boolean {
  const site = headers.get('Sec-Fetch-Site');
  if (site !== null) return site !== 'same-origin' && site !== 'none';
  const origin = headers.get('Origin');
  if (origin === null) return false;
  const hostOf = (url: string): string | undefined => url.split('/')[2];
  return ![originOf(headers), baseUrl].map(hostOf).includes(hostOf(origin));
}
