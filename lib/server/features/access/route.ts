import type { z } from 'zod';
import { successStatus, type Endpoint, type LinkAccess } from '@/lib/api/endpoints/endpoint';
import { isStorable } from '@/lib/api/fields';
import type { Permission } from '@/lib/domain/roles';
import type { Retry, Scope } from '../../platform/context';
import { currentApp } from '../../platform/current-app';
import { isUnavailability } from '../../platform/db/unavailability';
import { problemResponse } from '../../platform/http/problem-response';
import { parseJson, parseQuery, readBytes } from '../../platform/http/read-input';
import {
  requestContextOf,
  isOverHttps,
  REQUEST_ID_HEADER,
  type RequestContext,
} from '../../platform/http/request-context';
import { logFault } from '../../platform/monitoring/log';
import { isRefusal, notFound, refuse, type Outcome, type Refusal } from '../../platform/refusal';
import { digest, keyedDigest } from '../../platform/secrets';
import type { Person } from './caller';
import { guard } from './guard';
import type { LinkHolders } from './links';

type ParamsOf<Path> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Record<Name, string> & ParamsOf<Rest>
  : unknown;
type Parsed<Schema> = Schema extends z.ZodType ? z.output<Schema> : null;

/** What a handler is given: only what its endpoint declares, and all of it checked. */
export type Call<E extends Endpoint> = {
  context: RequestContext;
  params: ParamsOf<E['path']>;
  query: Parsed<E['query']>;
  body: Parsed<E['body']>;
  bytes: Buffer;
} & (E['access'] extends Permission ? { scope: Scope } : unknown) &
  (E['access'] extends LinkAccess ? LinkHolders[E['access']] : unknown) &
  (E['access'] extends 'person' | 'owner' ? { person: Person } : unknown);

type Handler<E extends Endpoint> = (call: Call<E>) => Outcome<Parsed<E['reply']> | Response>;
type Params = Record<string, string>;

export interface RouteHandler {
  (request: Request, segments: { params: Promise<Params> }): Promise<Response>;
  endpoint: Endpoint;
}

function retryOf(
  { app, request }: RequestContext,
  owner: string,
  content: () => string,
): Retry | undefined {
  const key = request.headers.get('Idempotency-Key');
  if (!key || request.method === 'GET') return undefined;
  const { pathname, search } = new URL(request.url);
  const sent = `${request.method} ${pathname}${search} ${content()}`;
  // Keyed, because a body can hold a password.
  return { id: digest(`${owner} ${key}`), fingerprint: keyedDigest(app.secret, sent) };
}

async function serve<E extends Endpoint>(
  endpoint: E,
  handle: Handler<E>,
  context: RequestContext,
  params: Params,
): Outcome<Response> {
  if (!Object.values(params).every(isStorable)) return notFound('address');
  const authorised = await guard(context, endpoint, params);
  if (isRefusal(authorised)) return authorised;

  const nothing = { value: null };
  const query = endpoint.query ? parseQuery(endpoint.query, new URL(context.request.url)) : nothing;
  if (isRefusal(query)) return query;
  const bytes = await readBytes(context.request, endpoint.maxFileBytes);
  if (isRefusal(bytes)) return bytes;
  const body = endpoint.body ? parseJson(endpoint.body, bytes) : nothing;
  if (isRefusal(body)) return body;

  // JSON counts as it was understood, since a repeat may have other spacing or order of keys.
  const content = (): string =>
    endpoint.body ? JSON.stringify(body.value) : bytes.toString('latin1');
  const retry = retryOf(
    context,
    `${authorised.callerId} ${authorised.scope?.location.id}`,
    content,
  );
  const reply = await handle({
    ...authorised,
    context: { ...context, retry },
    params,
    query: query.value,
    body: body.value,
    bytes,

    scope: authorised.scope && { ...authorised.scope, retry },
  } as unknown as Call<E>);
  if (isRefusal(reply) || reply instanceof Response) return reply;
  const status = successStatus(endpoint);
  return endpoint.reply ? Response.json(reply, { status }) : new Response(null, { status });
}

function refusalFor(fault: unknown): Refusal {
  return isUnavailability(fault)
    ? refuse('unavailable', 'The database cannot be used just now. Send the request again.', {
        retryAfterSeconds: 2,
      })
    : refuse('internal', 'Something went wrong in Ticketrail. The server’s log has the details.');
}

/** Guards, parses, calls the handler and replies. Every API route is made by this. */
export function route<E extends Endpoint>(endpoint: E, handle: Handler<E>): RouteHandler {
  async function handler(
    request: Request,
    segments: { params: Promise<Params> },
  ): Promise<Response> {
    const context = requestContextOf(currentApp(), request);
    const outcome = await serve(endpoint, handle, context, (await segments.params) ?? {}).catch(
      (fault: unknown) => {
        const log = context.app.log.child({ requestId: request.headers.get(REQUEST_ID_HEADER) });
        logFault(log, `${endpoint.method} ${endpoint.path}`, fault);
        context.app.writes.noteFault(fault);
        return refusalFor(fault);
      },
    );
    const response = isRefusal(outcome) ? problemResponse(outcome) : outcome;
    if (!response.headers.has('Cache-Control')) response.headers.set('Cache-Control', 'no-store');
    for (const cookie of context.replyHeaders.getSetCookie()) {
      response.headers.append('Set-Cookie', isOverHttps(context) ? `${cookie}; Secure` : cookie);
    }
    return response;
  }
  return Object.assign(handler, { endpoint });
}
