import { pino } from 'pino';
import type { App } from './app';
import { createAuth } from './auth/auth';
import { createLimiters } from './auth/limiters';
import { prepareDataFolder, storedSecret } from './data-folder';
import { openDatabase } from './db/open-database';
import { EventHub } from './events/event-hub';
import { PositionBuffer } from './riders/position-buffer';
import type { Settings } from './settings';

interface Surroundings {
  /** The folder that holds package.json. */
  packageRoot: string;
  now?: () => Date;
}

export async function openApp(
  settings: Settings,
  { packageRoot, now = () => new Date() }: Surroundings,
): Promise<App> {
  prepareDataFolder(settings.DATA_DIR);
  const secret = settings.APP_SECRET ?? storedSecret(settings.DATA_DIR);
  const log = pino({ level: settings.LOG_LEVEL, base: undefined });
  const db = await openDatabase(settings, packageRoot);
  const hub = new EventHub(db, log);
  return {
    settings,
    secret,
    db,
    hub,
    positions: new PositionBuffer(),
    auth: createAuth(db, secret),
    limiters: createLimiters(db),
    log,
    now,
    async close() {
      hub.close();
      await db.$disconnect();
    },
  };
}
