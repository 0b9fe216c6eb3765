import { randomUUID } from 'node:crypto';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import type { Endpoint } from '@/lib/api/endpoints/endpoint';
import { SECOND_MS } from '@/lib/domain/time';
import type { App } from '@/lib/server/platform/context';
import { findEndpoint, methodsAt } from '@/lib/server/platform/http/find-endpoint';
import {
  CLIENT_ADDRESS_HEADER,
  REQUEST_ID_HEADER,
  REQUEST_PATH_HEADER,
} from '@/lib/server/platform/http/request-context';
import { securityHeaders } from '@/lib/server/platform/http/security-headers';
import { tidyUrl } from '@/lib/server/platform/http/tidy-url';
import { routeNameOf } from '@/lib/server/platform/monitoring/route-names';

/** A stream that is being read carries a heartbeat every two seconds. */
const STALLED_STREAM_MS = 15 * SECOND_MS;

/** Anyone can send forwarding headers, so they count only when a proxy is known to set them. */
function settleForwarding({ headers, socket }: IncomingMessage, trustProxy: boolean): void {
  if (!trustProxy) {
    for (const name of Object.keys(headers)) {
      if (name.startsWith('x-forwarded-') || name === REQUEST_ID_HEADER)
        Reflect.deleteProperty(headers, name);
    }
  }
  // The last entry is the one that our proxy added.
  const forwarded = String(headers['x-forwarded-for'] ?? '')
    .split(',')
    .at(-1)
    ?.trim();
  headers[CLIENT_ADDRESS_HEADER] = forwarded || socket.remoteAddress;
  if (!/^[\w-]{8,64}$/.test(String(headers[REQUEST_ID_HEADER] ?? '')))
    headers[REQUEST_ID_HEADER] = randomUUID();
}

function isStream(endpoint?: Endpoint): boolean {
  return endpoint?.mediaType === 'text/event-stream';
}

function record(
  { log, metrics }: App,
  request: IncomingMessage,
  response: ServerResponse,
  endpoint?: Endpoint,
): void {
  const { method, url = '', headers } = request;
  const { name: route, isRoutine } = routeNameOf(url, endpoint);
  const startMs = performance.now();
  response.once('close', () => {
    const ms = performance.now() - startMs;
    // As in nginx, 499 says that the client left before the reply.
    const status = response.headersSent ? response.statusCode : 499;
    if (!isStream(endpoint))
      metrics.requestSeconds.observe({ method, route, status }, ms / SECOND_MS);
    const level = status >= 500 ? 'warn' : isRoutine && status < 400 ? 'debug' : 'info';
    log[level](
      { requestId: headers[REQUEST_ID_HEADER], method, route, status, ms: Math.round(ms) },
      'Request',
    );
  });
}

/** What happens to every request, for a page, a file or the API, before its handler sees it. */
export function requestListener(app: App, next: RequestListener, isDev: boolean): RequestListener {
  return (request, response) => {
    const { headers, method = '' } = request;
    const url = (request.url = tidyUrl(request.url ?? '/'));
    const match = findEndpoint(method, url);
    settleForwarding(request, app.settings.TRUST_PROXY);
    record(app, request, response, match?.endpoint);
    if (isStream(match?.endpoint))
      response.setTimeout(STALLED_STREAM_MS, () => request.socket.resetAndDestroy());
    const security = securityHeaders(app.settings, {
      url,
      isDev,
      isHttps: headers['x-forwarded-proto'] === 'https',
    });
    for (const [name, value] of Object.entries(security)) response.setHeader(name, value);
    response.setHeader('X-Request-Id', String(headers[REQUEST_ID_HEADER]));
    headers[REQUEST_PATH_HEADER] = url;
    // Next takes the nonce for its scripts from the request.
    headers['content-security-policy'] = security['Content-Security-Policy'];
    // Next answers a wrong method with an empty 405, so that goes to a route which says more.
    const isWrongMethod =
      !match && !['HEAD', 'OPTIONS'].includes(method) && methodsAt(url).length > 0;
    if (isWrongMethod) request.url = '/api/wrong-method';
    next(request, response);
  };
}
