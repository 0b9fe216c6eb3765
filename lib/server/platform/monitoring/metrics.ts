import { Gauge, Histogram, Registry } from 'prom-client';
import type { Db } from '../db/client';
import type { WriteHealth } from '../db/write-health';
import type { EventHub } from '../events/event-hub';

export interface Metrics {
  registry: Registry;
  requestSeconds: Histogram<'method' | 'route' | 'status'>;
}

/** A figure that is read whenever metrics are asked for. */
export interface Reading {
  name: string;
  help: string;
  read: () => number | Promise<number>;
}

export function createMetrics(
  { db, hub, writes }: { db: Db; hub: EventHub; writes: WriteHealth },
  readings: Reading[],
): Metrics {
  const registry = new Registry();

  /** An outage is when metrics are needed most, so a figure that cannot be read is just NaN. */
  function gauge(name: string, help: string, read: () => number | Promise<number>): Gauge {
    return new Gauge({
      name: `ticketrail_${name}`,
      help,
      registers: [registry],
      async collect() {
        this.set(
          await Promise.resolve()
            .then(read)
            .catch(() => NaN),
        );
      },
    });
  }

  gauge('database_up', 'Whether the database answers.', () =>
    db.installation.count().then(
      () => 1,
      () => 0,
    ),
  );
  gauge('saving', 'Whether changes can be saved.', () => Number(writes.isSaving));
  gauge('streams', 'Event streams open on this server.', () => hub.streamCount());
  gauge('jobs_pending', 'Prints, texts, webhooks and channel calls yet to succeed.', () =>
    db.job.count({ where: { status: 'pending' } }),
  );
  gauge('jobs_failed', 'Those that were given up on in the last week.', () =>
    db.job.count({ where: { status: 'failed' } }),
  );
  for (const { name, help, read } of readings) gauge(name, help, read);

  const requestSeconds = new Histogram({
    name: 'ticketrail_request_duration_seconds',
    help: 'How long requests took. Event streams are left out.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.01, 0.025, 0.05, 0.1, 0.25, 1, 5],
    registers: [registry],
  });
  return { registry, requestSeconds };
}
