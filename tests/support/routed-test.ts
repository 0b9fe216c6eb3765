import { vi } from 'vitest';
import { RoadCache } from '@/lib/server/features/routing/road-cache';
import { readSettings } from '@/lib/server/platform/settings';
import { mockRouter } from './mock-router';
import { test } from './server-test';

/** Gives the app a router and an empty cache. Private addresses are not allowed, as by default. */
export function routedTest(start) {
  return test.extend({
    async router({ app }, provide) {
      const router = await start();
      const { settings, log } = app;
      const { ROUTING_URL, ROUTING_KIND } = readSettings(router.env);
      router.log = Object.assign(log.child({}), { warn: vi.fn(), info: vi.fn() });
      Object.assign(app, {
        settings: { ...settings, ROUTING_URL, ROUTING_KIND, ALLOW_PRIVATE_ADDRESSES: false },
        roads: new RoadCache(),
        log: router.log,
      });
      await provide(router);
      Object.assign(app, { settings, log });
      router.close();
    },
  });
}

export const testWithMock = (kind) => routedTest(() => mockRouter(kind));
