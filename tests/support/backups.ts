import { join } from 'node:path';
import { namesIn } from '@/lib/server/features/backups/backup-folder';
import { tendBackups } from '@/lib/server/features/backups/start-backup';
import { must } from './api-client';
import { apiOf } from './server-test';
import { openShop, setUpOwner } from './shop';

export const folderOf = ({ settings }) => join(settings.DATA_DIR, 'backups');

/** Everything in the backups' folder, by name. */
export const filesOf = (site) => namesIn(folderOf(site)).sort();

export const withSettings = (site, settings) => ({
  ...site,
  settings: { ...site.settings, ...settings },
});

/** Runs the timed job once, and waits for all that it starts. */
export async function tend(app) {
  await tendBackups(app);
  await app.backups.settled();
}

/** A server that is set up, and the ways in which its owner and staff see its backups. */
export async function backedUpShop(sites, site) {
  const app = await sites.open(site);
  const owner = await setUpOwner(apiOf(app));
  const shop = await openShop(owner);
  return {
    site,
    app,
    owner,
    shop,
    status: () => must(owner.get('/backups')),
    notices: async () => (await must(shop.get('/notices'))).notices,
  };
}
