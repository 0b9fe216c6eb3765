import type { Logger } from 'pino';
import type { Auth } from './auth/auth';
import type { Limiters } from './auth/limiters';
import type { Db } from './db/client';
import type { EventHub } from './events/event-hub';
import type { PositionBuffer } from './riders/position-buffer';
import type { Settings } from './settings';

/** Everything that outlives a request. Use cases are handed it and reach for nothing else. */
export interface App {
  settings: Settings;
  secret: string;
  db: Db;
  hub: EventHub;
  positions: PositionBuffer;
  auth: Auth;
  limiters: Limiters;
  log: Logger;
  now: () => Date;
  close: () => Promise<void>;
}

// Next loads its own copies of these modules, so the command hands over the app by a global.
const holder = globalThis as { ticketrail?: App };

export function provideApp(app: App): void {
  holder.ticketrail = app;
}

export function currentApp(): App {
  if (!holder.ticketrail) throw new Error('Start the server with `npm start` or `npm run dev`.');
  return holder.ticketrail;
}
