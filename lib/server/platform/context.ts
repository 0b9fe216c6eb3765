import type { Logger } from 'pino';
import type { LoggedEvent } from '@/lib/api/board';
import type { Role } from '@/lib/domain/roles';
import type { Db, Location, Tx } from './db/client';
import type { WriteHealth } from './db/write-health';
import type { EventHub } from './events/event-hub';
import type { Metrics } from './monitoring/metrics';
import type { Limiters } from './rate-limits';
import type { Site } from './site';

/**
 * Everything that outlives a request. Use cases are handed it and reach for nothing else. A feature
 * that needs a part of its own declares that beside its code, and `lib/server/app.ts` supplies it.
 */
export interface App extends Site {
  release: string;
  secret: string;
  db: Db;
  writes: WriteHealth;
  hub: EventHub;
  limiters: Limiters;
  log: Logger;
  metrics: Metrics;
  now: () => Date;
  close: () => Promise<void>;
}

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

/** A scope inside its transaction. `location` is current and locked. */
export interface Change extends Scope {
  tx: Tx;
  now: Date;
  /** The number that the next published event will get. */
  nextSeq: () => number;
  publish: (event: LoggedEvent) => void;
  /** Runs part of the change. If that part is refused, its writes and events are taken back. */
  attempt: <T>(work: () => Promise<T>) => Promise<T>;
}

/** As much of a change as it takes to work something out. `tx` may be the database itself. */
export type Reading = Pick<Change, 'app' | 'location' | 'tx' | 'now'>;
