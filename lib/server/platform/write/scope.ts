import type { Actor, App, Scope } from '../context';
import type { Location } from '../db/client';

/** For what the server does by itself. */
export function systemScope(app: App, location: Location, name = 'Ticketrail'): Scope {
  const actor: Actor = { id: 'system', name, role: 'manager', isOutside: false };
  return { app, location, actor, baseUrl: app.settings.PUBLIC_URL ?? '' };
}
