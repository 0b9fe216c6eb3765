import { isLinkAccess, type Endpoint, type LinkAccess } from '@/lib/api/endpoints/endpoint';
import { may, rolesWith, type Permission } from '@/lib/domain/roles';
import type { Scope } from '../../platform/context';
import { isCrossOrigin, type RequestContext } from '../../platform/http/request-context';
import { isRefusal, notFound, refuse, type Outcome } from '../../platform/refusal';
import { isSameSecret } from '../../platform/secrets';
import { bearerTokenOf, enterLocation, identify, type Caller, type Person } from './caller';
import { LINKS } from './links';
import { countRequest } from './throttle';

/** What the guard established. Which parts are there follows from the endpoint's access. */
export interface Authorised {
  callerId: string;
  person?: Person;
  scope?: Scope;
}

async function authorise(
  { app, baseUrl }: RequestContext,
  caller: Caller,
  access: 'person' | 'owner' | Permission,
  slug = '',
): Outcome<Authorised> {
  if (access === 'person' || access === 'owner') {
    return caller.kind === 'person' && (access === 'person' || caller.isOwner)
      ? { callerId: caller.id, person: caller }
      : refuse('forbidden', `This needs the ${access} to be signed in. A key will not do.`);
  }
  const entry = await enterLocation(app, caller, slug);
  if (!entry) return notFound('location');
  if (!may(entry.actor.role, access)) {
    return refuse('forbidden', `This needs one of these roles: ${rolesWith(access).join(', ')}.`);
  }
  return { callerId: caller.id, scope: { app, baseUrl, ...entry } };
}

async function followLink(
  { app, baseUrl }: RequestContext,
  access: LinkAccess,
  token = '',
): Outcome<Authorised> {
  const entry = await LINKS[access](app, token);
  if (!entry) return refuse('not_found', 'This link is wrong, has expired or was revoked.');
  const limited = await countRequest(app, token);
  return (
    limited ?? { ...entry, callerId: token, scope: entry.scope && { ...entry.scope, baseUrl } }
  );
}

/** Needs no database, so that metrics can be read during an outage. */
function hasMetricsToken({ app, request }: RequestContext): boolean {
  const { METRICS_TOKEN } = app.settings;
  return !!METRICS_TOKEN && isSameSecret(bearerTokenOf(request.headers) ?? '', METRICS_TOKEN);
}

/** Every route passes through here, and gets in only by what its endpoint declares. */
export async function guard(
  context: RequestContext,
  endpoint: Endpoint,
  { slug, token }: Record<string, string | undefined>,
): Outcome<Authorised> {
  const { app, request, replyHeaders } = context;
  if (isLinkAccess(endpoint.access)) return followLink(context, endpoint.access, token);
  if (endpoint.method !== 'GET' && !bearerTokenOf(request.headers) && isCrossOrigin(context)) {
    return refuse('cross_origin', 'Send this from Ticketrail’s own pages, or use an API key.');
  }
  if (endpoint.access === 'public') return { callerId: 'public' };
  if (endpoint.access === 'monitor' && hasMetricsToken(context)) return { callerId: 'monitor' };

  const caller = await identify(app, request.headers, replyHeaders);
  if (!caller) return refuse('unauthenticated', 'Sign in, or send a valid API key.');
  const limited = await countRequest(app, caller.kind === 'person' ? caller.sessionId : caller.id);
  return (
    limited ??
    authorise(context, caller, endpoint.access === 'monitor' ? 'owner' : endpoint.access, slug)
  );
}

/** For a reply that stays open: whether the credential still gives the role that it gave. */
export async function stillHolds(
  context: RequestContext,
  { actor, location }: Scope,
): Promise<boolean> {
  const caller = await identify(context.app, context.request.headers);
  const authorised = caller && (await authorise(context, caller, 'work', location.slug));
  return (
    authorised !== null && !isRefusal(authorised) && authorised.scope?.actor.role === actor.role
  );
}
