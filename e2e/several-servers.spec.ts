import { must } from '../tests/support/api-client';
import { mockService } from '../tests/support/mock-service';
import { startServer } from '../tests/support/server-process';
import { OWNER, openShop, setUpOwner, shopAt, SOUP } from '../tests/support/shop';
import { emptyStorage, onPostgres } from '../tests/support/storage';
import { startSwitchboard } from '../tests/support/switchboard';
import { button, card, expectIn, expectSaved } from './support/board';
import { expect, expectLive, test as base } from './support/browser-test';
import { expectNothingLost, startRush } from './support/rush';

base.skip(
  !process.env.TEST_DATABASE_URL,
  'Several servers need PostgreSQL: set TEST_DATABASE_URL.',
);

const test = base.extend({
  /** Two servers, started together on an empty database, with one location reached through each. */
  async chain({ openScreen }, provide) {
    const { env, remove } = await emptyStorage('postgresql');
    const url = new URL(env.DATABASE_URL);
    const wire = await startSwitchboard([url.port || 5432]);
    url.host = `127.0.0.1:${wire.port}`;
    const shared = {
      DATABASE_URL: url.href,
      APP_SECRET: 'the same on every server',
      METRICS_TOKEN: 'metrics',
    };
    const servers = await Promise.all([0, 1].map(() => startServer({ env: shared })));
    const balancer = await startSwitchboard(servers.map((server) => server.env.PORT));
    const owner = await setUpOwner(servers[0].api);
    const { location } = await openShop(owner);
    const [here, there, anywhere] = [...servers, balancer].map(({ origin }) => ({
      ...shopAt(owner.at(`${origin}/api/v1`), location),
      open: () =>
        openScreen('board', { as: owner, slug: location.slug, origin, allowsNetworkErrors: true }),
    }));
    await provide({ servers, wire, here, there, anywhere, url: env.DATABASE_URL });
    await Promise.all(servers.map((server) => server.remove()));
    for (const board of [wire, balancer]) board.close();
    await remove();
  },
});

test('moves, revocations and sign-in limits cross servers, and work is done once', async ({
  chain: { servers, here, there, url },
}) => {
  const { rows } = await onPostgres(
    'SELECT count(*) = count(DISTINCT migration_name) AS once FROM _prisma_migrations',
    url,
  );
  expect(rows).toEqual([{ once: true }]);

  const receiver = await mockService();
  await must(here.post('/webhooks', { url: receiver.origin }));
  const page = await there.open();
  const copies = await Promise.all(
    [here, there, here, there].map((shop) =>
      must(shop.post('/orders', SOUP, { 'Idempotency-Key': 'one' })),
    ),
  );
  expect(new Set(copies.map(({ id }) => id)).size).toBe(1);
  await expectIn(page, await here.advance(copies[0], 'PREPARING'), 'PREPARING');
  for (let n = 0; n < 27; n++) await [here, there][n % 2].order();
  await expect
    .poll(async () => (await onPostgres(`SELECT 1 FROM "Job" WHERE status = 'done'`, url)).rowCount)
    .toBe(30);
  expect(receiver.requests).toHaveLength(30);

  const key = await there.key('operator');
  const stream = await key.follow('/events');
  await must(here.delete(`/keys/${key.id}`));
  await expect.poll(() => stream.hasEnded).toBe(true);

  const statuses = [];
  for (let n = 0; n < 12; n++)
    statuses.push(
      (await servers[n % 2].api.post('/session', { ...OWNER, password: 'a wrong guess' })).status,
    );
  expect(statuses).toEqual([...Array(10).fill(401), 429, 429]);
});

test('a screen misses nothing while servers die and the database drops them', async ({
  chain: { servers, wire, anywhere },
}) => {
  test.slow();
  const page = await anywhere.open();
  const rush = startRush(anywhere);
  const progress = (from = rush.writes) =>
    expect.poll(() => rush.writes, { intervals: [10], timeout: 60_000 }).toBeGreaterThan(from + 15);
  for (const server of servers) {
    await progress();
    await server.stop('SIGKILL');
    await progress();
    await server.start();
  }
  for (let outage = 0; outage < 3; outage++) {
    await progress();
    const { unanswered } = rush;
    wire.cut();
    await expect.poll(() => rush.unanswered).toBeGreaterThan(unanswered + 10);
    wire.mend();
  }
  await rush.stop();
  await expectNothingLost(rush, anywhere, page);
});

test('without the database there is a 503 and a banner, and service resumes by itself', async ({
  chain: {
    servers: [server],
    wire,
    here,
  },
}) => {
  const order = await here.order();
  const page = await here.open();
  wire.cut();
  await button(card(page, order), 'Confirm').click();
  for (const reply of [
    await server.api.get('/health'),
    await here.post('/orders', SOUP),
    await server.api.post('/session', OWNER),
  ]) {
    expect([reply.status, reply.body.code]).toEqual([503, 'unavailable']);
  }
  expect((await server.api.get('/metrics', { Authorization: 'Bearer metrics' })).body).toContain(
    'ticketrail_database_up 0',
  );
  await expect(page.getByText('Not live. This screen shows')).toBeVisible();

  wire.mend();
  await expectLive(page);
  await expectSaved(here, order, { status: 'CONFIRMED' });
  await expect(page.getByText('The server cannot save')).toBeHidden();
});
