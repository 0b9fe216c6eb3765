import { startServer } from '../tests/support/server-process';
import { openShop, setUpOwner } from '../tests/support/shop';
import { ENGINES } from '../tests/support/storage';
import { expect, test } from './support/browser-test';
import { expectNothingLost, startRush } from './support/rush';

const KILLS = 20;

for (const engine of ENGINES) {
  test(`${KILLS} kills in a rush lose and double nothing on ${engine}`, async ({ openScreen }) => {
    test.setTimeout(400_000);
    const server = await startServer({ engine });
    try {
      const shop = await openShop(await setUpOwner(server.api));
      const page = await openScreen('board', {
        as: shop,
        slug: shop.slug,
        origin: server.origin,
        allowsNetworkErrors: true,
      });
      const rush = startRush(shop);
      for (let kill = 0; kill < KILLS; kill++) {
        const enough = rush.writes + 5 + (kill % 7);
        await expect
          .poll(() => rush.writes, { intervals: [5], timeout: 60_000 })
          .toBeGreaterThan(enough);
        await server.stop('SIGKILL');
        await server.start();
      }
      await rush.stop();
      expect(rush.unanswered).toBeGreaterThan(KILLS);
      await expectNothingLost(rush, shop, page);
    } finally {
      await server.remove();
    }
  });
}
