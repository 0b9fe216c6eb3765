import { createAuth } from './features/access/auth';
import { backUpBeforeMigrating } from './features/backups/automatic-backups';
import { reindexOrders } from './features/orders/reindex-orders';
import { PositionBuffer } from './features/riders/position-buffer';
import type { App } from './platform/context';
import { appSecret, prepareDataFolder } from './platform/data-folder';
import { openDatabase } from './platform/db/open-database';
import { WriteHealth } from './platform/db/write-health';
import { EventHub } from './platform/events/event-hub';
import { createLog } from './platform/monitoring/log';
import { createMetrics } from './platform/monitoring/metrics';
import { createLimiters } from './platform/rate-limits';
import { releaseAt } from './platform/release';
import type { Site } from './platform/site';

export async function openApp(site: Site, now = (): Date => new Date()): Promise<App> {
  const { settings } = site;
  prepareDataFolder(settings.DATA_DIR);
  await backUpBeforeMigrating(site);
  const db = await openDatabase(site);
  const secret = appSecret(settings);
  const log = createLog(settings);
  const hub = new EventHub(db, log, settings.DATABASE_URL);
  const writes = new WriteHealth();
  const app: App = {
    ...site,
    release: releaseAt(site.packageRoot),
    secret,
    db,
    writes,
    hub,
    positions: new PositionBuffer(),
    auth: createAuth(db, secret),
    limiters: createLimiters(db),
    log,
    metrics: createMetrics({ ...site, db, hub, writes }),
    now,
    async close() {
      await hub.close();
      await db.$disconnect();
    },
  };
  await reindexOrders(app);
  return app;
}
