import type { App, Scope } from '../../platform/context';
import type { Channel, Location } from '../../platform/db/client';
import { systemScope } from '../../platform/write/scope';

/** For what a channel's message does, which staff must be told about. */
export function channelScope(app: App, location: Location, { id, name }: Channel): Scope {
  return { ...systemScope(app, location), actor: { id, name, role: 'operator', isOutside: true } };
}
