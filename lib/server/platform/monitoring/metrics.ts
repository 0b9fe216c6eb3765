import { statSync } from 'node:fs';
import { Gauge, Histogram, Registry } from 'prom-client';
import { backupsOf } from '../../features/backups/backup-folder';
import type { App } from '../context';

export interface Metrics {
  registry: Registry;
  requestSeconds: Histogram<'method' | 'route' | 'status'>;
}

export function createMetrics(
  app: Pick<App, 'settings' | 'packageRoot' | 'db' | 'hub' | 'writes'>,
): Metrics {
  const { db, hub, writes } = app;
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
  gauge('jobs_pending', 'Prints, webhooks and channel calls yet to succeed.', () =>
    db.job.count({ where: { status: 'pending' } }),
  );
  gauge('jobs_failed', 'Those that were given up on in the last week.', () =>
    db.job.count({ where: { status: 'failed' } }),
  );
  gauge('deliveries_failed', 'Channel messages that could not be understood.', () =>
    db.delivery.count({ where: { status: 'failed' } }),
  );
  gauge('daily_backup_timestamp_seconds', 'When the latest daily backup was taken, or 0.', () => {
    const latest = backupsOf(app, 'daily').at(-1);
    return latest ? Math.floor(statSync(latest).mtimeMs / 1000) : 0;
  });

  const requestSeconds = new Histogram({
    name: 'ticketrail_request_duration_seconds',
    help: 'How long requests took. Event streams are left out.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.01, 0.025, 0.05, 0.1, 0.25, 1, 5],
    registers: [registry],
  });
  return { registry, requestSeconds };
}
