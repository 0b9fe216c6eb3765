import type { App } from './app';
import { createAuth } from './auth/auth';
import { createLimiters } from './auth/limiters';
import { backUpBeforeMigrating } from './backup/automatic-backups';
import { appSecret, prepareDataFolder } from './data-folder';
import { openDatabase } from './db/open-database';
import { WriteHealth } from './db/write-health';
import { EventHub } from './events/event-hub';
import { createLog } from './monitoring/log';
import { createMetrics } from './monitoring/metrics';
import { reindexOrders } from './orders/reindex-orders';
import { releaseAt } from './release';
import { PositionBuffer } from './riders/position-buffer';
import type { Site } from './site';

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
