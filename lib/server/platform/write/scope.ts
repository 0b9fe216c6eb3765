import type { Role } from '@/lib/domain/roles';
import type { App } from '../context';
import type { Channel, Location } from '../db/client';

export interface Actor {
  id: string;
  /** As the history will show it. */
  name: string;
  role: Role;
  /** A program rather than someone in the restaurant, whose changes staff must be told about. */
  isOutside: boolean;
}

/** What makes a request recognisable when it is sent again. */
export interface Retry {
  /** The same for the same caller and Idempotency-Key. */
  id: string;
  /** The same for the same method, path and body. */
  fingerprint: string;
}

/** Who is asking, and where. The guard makes one, and every use case at a location takes it. */
export interface Scope {
  app: App;
  location: Location;
  actor: Actor;
  /** What links start with. */
  baseUrl: string;
  retry?: Retry;
}

/** For what the server does by itself. */
export function systemScope(app: App, location: Location, name = 'Ticketrail'): Scope {
  const actor: Actor = { id: 'system', name, role: 'manager', isOutside: false };
  return { app, location, actor, baseUrl: app.settings.PUBLIC_URL ?? '' };
}

export function channelScope(app: App, location: Location, { id, name }: Channel): Scope {
  return { ...systemScope(app, location), actor: { id, name, role: 'operator', isOutside: true } };
}
