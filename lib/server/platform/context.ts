import type { Logger } from 'pino';
import type { Auth } from '../features/access/auth';
import type { PositionBuffer } from '../features/riders/position-buffer';
import type { Db } from './db/client';
import type { WriteHealth } from './db/write-health';
import type { EventHub } from './events/event-hub';
import type { Metrics } from './monitoring/metrics';
import type { Limiters } from './rate-limits';
import type { Site } from './site';

/** Everything that outlives a request. Use cases are handed it and reach for nothing else. */
export interface App extends Site {
  release: string;
  secret: string;
  db: Db;
  writes: WriteHealth;
  hub: EventHub;
  positions: PositionBuffer;
  auth: Auth;
  limiters: Limiters;
  log: Logger;
  metrics: Metrics;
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
