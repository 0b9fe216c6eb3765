import { inject, test as base } from 'vitest';
import { openApp } from '@/lib/server/app';
import { provideApp } from '@/lib/server/platform/current-app';
import { readSettings } from '@/lib/server/platform/settings';
import { apiClient } from './api-client';
import { dispatch } from './routes';
import { openShop, SETUP_TOKEN, setUpOwner } from './shop';
import { emptyStorage } from './storage';

export const ORIGIN = 'http://orders.test';

let frozenAt = null;

const testTime = () => new Date(frozenAt ?? Date.now());

function testSettings(env) {
  return readSettings({
    SETUP_TOKEN,
    LOG_LEVEL: 'error',
    ALLOW_PRIVATE_ADDRESSES: 'true',
    ...env,
  });
}

export function openTestApp(env) {
  return openApp({ settings: testSettings(env), packageRoot: process.cwd() }, testTime);
}

export function apiOf(app) {
  const send = (request) => {
    provideApp(app);
    return dispatch(request);
  };
  return apiClient(send, `${ORIGIN}/api/v1`);
}

/** An installation on a real database of the engine under test, reached through its real routes. */
export async function install(env = {}) {
  const storage = await emptyStorage(inject('engine'));
  const app = await openTestApp({ ...storage.env, ...env });
  return {
    app,
    env: storage.env,
    api: apiOf(app),
    remove: () => app.close().then(storage.remove),
  };
}

async function temporaryInstallation({}, provide) {
  const installation = await install();
  await provide(installation);
  await installation.remove();
}

/** The tests of one file share an installation, and each gets a location of its own. */
export const test = base.extend({
  installation: [temporaryInstallation, { scope: 'file' }],
  owner: [
    async ({ installation }, provide) => provide(await setUpOwner(installation.api)),
    { scope: 'file' },
  ],
  app: ({ installation }, provide) => provide(installation.app),
  anyone: ({ installation }, provide) => provide(installation.api),
  shop: async ({ owner }, provide) => provide(await openShop(owner)),
  /** An installation that nobody has set up. */
  fresh: temporaryInstallation,
  /** Gives sites with nothing in them yet, and opens sites. All are cleared away afterwards. */
  async sites({}, provide) {
    const undo = [];
    await provide({
      async empty(engine = inject('engine')) {
        const { env, remove } = await emptyStorage(engine);
        undo.unshift(remove);
        return { settings: testSettings(env), packageRoot: process.cwd() };
      },
      async open(site) {
        const app = await openApp(site, testTime);
        undo.unshift(app.close);
        return app;
      },
    });
    for (const step of undo) await step();
  },
  async clock({}, provide) {
    frozenAt = Date.now();
    await provide({
      now: () => frozenAt,
      set: (time) => (frozenAt = +new Date(time)),
      advance: (ms) => (frozenAt += ms),
    });
    frozenAt = null;
  },
});
