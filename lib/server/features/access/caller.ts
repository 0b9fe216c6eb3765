import { parseCookies } from 'better-auth/cookies';
import type { AccountDto } from '@/lib/api/people';
import type { Role } from '@/lib/domain/roles';
import { VIEWS, type ScreenView } from '@/lib/domain/screen-views';
import type { Actor, App } from '../../platform/context';
import type { Location } from '../../platform/db/client';
import { digest } from '../../platform/secrets';

export interface Person extends AccountDto {
  kind: 'person';
  sessionId: string;
}

interface Appliance {
  id: string;
  name: string;
  locationId: string;
  role: Role;
}

export type PairedDevice = Appliance & { kind: 'device'; screenId: string };
export type Caller = Person | PairedDevice | (Appliance & { kind: 'key' });

const DEVICE_COOKIE = 'ticketrail.device';
/** The longest that browsers allow. Every use renews it. */
const DEVICE_COOKIE_SECONDS = 400 * 24 * 60 * 60;

export function deviceCookie(token: string): string {
  return `${DEVICE_COOKIE}=${token}; Max-Age=${DEVICE_COOKIE_SECONDS}; Path=/; HttpOnly; SameSite=Lax`;
}

async function identifyDevice(
  app: App,
  headers: Headers,
  replyHeaders?: Headers,
): Promise<PairedDevice | null> {
  const token = parseCookies(headers.get('Cookie') ?? '').get(DEVICE_COOKIE);
  if (!token) return null;
  const device = await app.db.device.findUnique({
    where: { secretHash: digest(token) },
    include: { screen: true },
  });
  if (!device) return null;
  replyHeaders?.append('Set-Cookie', deviceCookie(token));
  const { id, name, screenId, screen } = device;
  return {
    kind: 'device',
    id,
    name,
    screenId,
    locationId: screen.locationId,
    role: VIEWS[screen.view as ScreenView].role,
  };
}

/** A person who signs in on a paired tablet acts as themselves. */
export async function identifyBrowser(
  app: App,
  headers: Headers,
  replyHeaders?: Headers,
): Promise<Person | PairedDevice | null> {
  return (
    (await identifyPerson(app, headers, replyHeaders)) ?? identifyDevice(app, headers, replyHeaders)
  );
}

/** With `replyHeaders`, a session in use is renewed and its cookie added to them. */
async function identifyPerson(
  app: App,
  headers: Headers,
  replyHeaders?: Headers,
): Promise<Person | null> {
  const { response, headers: renewal } = await app.auth.api.getSession({
    headers,
    query: { disableRefresh: !replyHeaders },
    returnHeaders: true,
  });
  if (!response) return null;
  for (const cookie of renewal.getSetCookie()) replyHeaders?.append('Set-Cookie', cookie);
  const { id, name, username, isOwner } = response.user;
  const sessionId = response.session.id;
  return { kind: 'person', id, name, username: username ?? name, isOwner, sessionId };
}

export function bearerTokenOf(headers: Headers): string | undefined {
  return /^Bearer +(.+)$/i.exec(headers.get('Authorization') ?? '')?.[1];
}

export async function identify(
  app: App,
  headers: Headers,
  replyHeaders?: Headers,
): Promise<Caller | null> {
  const token = bearerTokenOf(headers);
  if (!token) return identifyBrowser(app, headers, replyHeaders);
  const key = await app.db.apiKey.findUnique({ where: { hash: digest(token) } });
  return key && { ...key, kind: 'key' };
}

async function roleAt(app: App, caller: Caller, locationId: string): Promise<Role | undefined> {
  if (caller.kind !== 'person') return caller.locationId === locationId ? caller.role : undefined;
  if (caller.isOwner) return 'owner';
  const membership = await app.db.membership.findUnique({
    where: { userId_locationId: { userId: caller.id, locationId }, needsPassword: false },
  });
  return membership?.role;
}

/** The location and who the caller is there. Null alike for "unknown" and "not theirs". */
export async function enterLocation(
  app: App,
  caller: Caller,
  slug: string,
): Promise<{ location: Location; actor: Actor } | null> {
  const location = await app.db.location.findUnique({ where: { slug } });
  const role = location && (await roleAt(app, caller, location.id));
  if (!role) return null;
  const { id, name, kind } = caller;
  return { location, actor: { id, name, role, isOutside: kind === 'key' } };
}
