import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import type { Endpoint } from '@/lib/api/endpoints/endpoint';
import type { RouteHandler } from '@/lib/server/features/access/route';
import type { EndpointMatch } from '@/lib/server/platform/http/find-endpoint';

// The handlers in app/api are plain functions from Request to Response. Next's way to them costs
// about as much as a move's whole transaction, so small writes, which need none of its streaming
// or compression, are handed over directly.

export function isSmallWrite({ method, maxFileBytes }: Endpoint): boolean {
  return method !== 'GET' && !maxFileBytes;
}

async function handlerFor({ method, path }: Endpoint): Promise<RouteHandler> {
  const folder = path.slice(1).replace(/{(\w+)}/g, '[$1]');
  return (await import(`../app/api/v1/${folder}/route.ts`))[method];
}

export async function serveWrite(
  { endpoint, params }: EndpointMatch,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
): Promise<void> {
  const { method, url, headers } = incoming;
  const init = { method, headers, body: Readable.toWeb(incoming), duplex: 'half' } as RequestInit;
  const handler = await handlerFor(endpoint);
  const reply = await handler(new Request(`http://localhost${url}`, init), {
    params: Promise.resolve(params),
  });
  await sendReply(reply, incoming, outgoing);
}

export async function sendReply(
  reply: Response,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
): Promise<void> {
  // A refusal can come before the body is read. The rest is discarded, so that the sender hears it.
  incoming.removeAllListeners('data').resume();
  outgoing.setHeaders(reply.headers).statusCode = reply.status;
  outgoing.end(Buffer.from(await reply.arrayBuffer()));
}
