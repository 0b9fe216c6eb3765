import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { must } from '../tests/support/api-client';
import { runCommand, startServer } from '../tests/support/server-process';
import {
  EXAMPLE_ORDER,
  openShop,
  OWNER,
  SETUP_TOKEN,
  setUpOwner,
  SOUP,
} from '../tests/support/shop';
import { emptyStorage, ENGINES } from '../tests/support/storage';
import { button, card, expectSaved } from './support/board';
import { expect, test } from './support/browser-test';

const metric = async (owner, name) =>
  Number(new RegExp(`^ticketrail_${name} (.+)$`, 'm').exec((await owner.get('/metrics')).body)[1]);

/** The set-up link ends the greeting. */
const logOf = ({ output }) =>
  output
    .slice(output.indexOf(SETUP_TOKEN) + SETUP_TOKEN.length)
    .trim()
    .split('\n')
    .map(JSON.parse);

test('logs and metrics name requests, and hold no secret, link or customer', async () => {
  const server = await startServer({
    env: { LOG_LEVEL: 'debug', METRICS_TOKEN: 'for-prometheus' },
  });
  const shop = await openShop(await setUpOwner(server.api));
  const [key, rider] = [await shop.key('manager'), await shop.rider()];
  const order = await must(key.post('/orders', EXAMPLE_ORDER));
  for (const url of [
    order.trackingUrl,
    rider.link,
    `${rider.link}/wrong`,
    `${rider.link}%`,
    `${rider.trackerUrl}?lat=40.4&lon=-3.7`,
  ])
    await server.api.get(url);
  const requestId = (await key.get('/orders?q=Customer')).headers.get('X-Request-Id');
  expect((await server.api.get('/metrics', { Authorization: 'Bearer a guess' })).status).toBe(401);
  const metrics = await must(
    server.api.get('/metrics', { Authorization: 'Bearer for-prometheus' }),
  );
  await server.stop('SIGTERM');
  await server.remove();

  expect(metrics).toContain(
    'ticketrail_request_duration_seconds_count{method="POST",route="/api/v1/locations/{slug}/orders",status="201"} 1',
  );
  expect(logOf(server)).toContainEqual(
    expect.objectContaining({
      level: 'info',
      requestId,
      route: '/api/v1/locations/{slug}/orders',
      status: 200,
    }),
  );
  const tokens = [order.trackingUrl, rider.link, rider.trackerUrl, key.headers.Authorization].map(
    (text) => text.slice(-12),
  );
  for (const secret of [
    ...tokens,
    OWNER.password,
    'Customer',
    '555 0100',
    'Example Street',
    'for-prometheus',
  ]) {
    expect(JSON.stringify(logOf(server)) + metrics).not.toContain(secret);
  }
});

for (const engine of ENGINES) {
  test(`a service without trouble logs no warning or error on ${engine}`, async () => {
    const server = await startServer({ engine });
    try {
      const owner = await setUpOwner(server.api, { sample: true });
      const shop = await openShop(owner);
      await Promise.all(['DELIVERED', 'CANCELLED', 'READY'].map((status) => shop.order(status)));
      for (const screen of ['board', 'dispatch', 'kitchen', 'timeline', 'reports', 'settings'])
        await must(owner.get(`${server.origin}/l/sample/${screen}`));
      await server.stop('SIGTERM');
    } finally {
      await server.remove();
    }
    expect(logOf(server).filter(({ level }) => level !== 'info')).toEqual([]);
  });
}

test('a server with the wrong secret says so, and a channel can be given a new one', async ({
  freshServer: server,
}) => {
  const shop = await openShop(await setUpOwner(server.api));
  const manager = await shop.key('manager');
  const { id } = await must(manager.post('/channels', { kind: 'shopify', name: 'Shop' }));
  const restart = async (env) => {
    await server.stop();
    Object.assign(server.env, env);
    await server.start();
    return server.output;
  };
  expect(await restart()).not.toContain('APP_SECRET');
  expect(await restart({ APP_SECRET: 'another, and long enough' })).toContain(
    '1 of your channels, webhooks and text providers',
  );

  expect((await must(manager.get('/channels'))).channels).toMatchObject([{ id, secret: '' }]);
  await must(manager.patch(`/channels/${id}`, { secret: 'a new secret' }));
  expect(await restart()).not.toContain('APP_SECRET');
});

for (const engine of ENGINES) {
  test(`a short secret stops a new installation on ${engine}, and an existing or restored one warns`, async () => {
    const short = { APP_SECRET: 'x'.repeat(15) };
    const warning = /Warning: .*APP_SECRET has fewer than 16 characters/;
    const empty = await emptyStorage(engine);
    const server = await startServer({ engine, env: { APP_SECRET: 'x'.repeat(16) } });
    const restart = async (env) => {
      await server.stop();
      Object.assign(server.env, env);
      await server.start();
      await must(server.api.post('/session', OWNER));
      return server.output;
    };
    try {
      // The first try leaves an empty database, which must not pass for an existing installation.
      for (const attempt of ['first', 'second']) {
        expect(runCommand([], { ...empty.env, ...short }), attempt).toMatchObject({
          status: 1,
          stderr: expect.stringMatching(/^Set APP_SECRET to at least 16 .*\n$/),
        });
      }
      expect(server.output).not.toContain('APP_SECRET');
      await setUpOwner(server.api);
      expect(await restart(short)).toMatch(warning);

      const file = runCommand(['backup'], server.env).stdout.trim();
      for (const secret of [short, { APP_SECRET: '' }]) {
        await server.stop();
        expect(runCommand(['restore', file], { ...empty.env, ...secret }).status).toBe(0);
        expect(await restart({ ...empty.env, ...secret })).toMatch(warning);
      }
    } finally {
      await server.remove();
      await empty.remove();
    }
  });
}

test('SIGTERM ends the streams, and lets a request in progress finish', async ({
  freshServer: server,
}) => {
  const shop = await openShop(await setUpOwner(server.api));
  const screen = await shop.follow('/events');
  const slow = request(`${server.origin}/api/v1/locations/${shop.slug}/orders`, {
    method: 'POST',
    headers: { ...shop.headers, Expect: '100-continue' },
  });
  await once(slow, 'continue');
  const stopping = server.stop('SIGTERM');
  await expect.poll(() => screen.hasEnded).toBe(true);
  const [response] = await once(slow.end(JSON.stringify(SOUP)), 'response');
  expect([response.resume().statusCode, await stopping]).toEqual([201, 0]);
  await server.start();
  expect((await must(shop.get('/board'))).orders).toHaveLength(1);
});

test('a screen that stops reading is dropped, and the others carry on', async ({
  freshServer: server,
}) => {
  test.slow();
  const owner = await setUpOwner(server.api);
  const shop = await openShop(owner);
  const reader = await shop.follow('/events');
  const stalled = connect(server.env.PORT, '127.0.0.1')
    .on('error', () => {})
    .pause();
  stalled.write(
    `GET /api/v1/locations/${shop.slug}/events HTTP/1.1\r\nHost: x\r\nCookie: ${shop.headers.Cookie}\r\n\r\n`,
  );
  await expect.poll(() => metric(owner, 'streams')).toBe(2);
  // Some 20 MB, which is more than the sockets' buffers hold.
  const items = Array(500).fill({ name: 'Soup', quantity: 1, notes: 'x'.repeat(400) });
  for (let n = 0; n < 70; n++) await shop.order('RECEIVED', { items });
  await expect.poll(() => metric(owner, 'streams'), { timeout: 90_000 }).toBe(1);
  expect([reader.of('order').length, reader.hasEnded]).toEqual([70, false]);
  stalled.destroy();
});

test('on a full disk there is a 503 and a banner, and service resumes by itself', async ({
  freshServer: server,
  openScreen,
}) => {
  test.skip(process.platform !== 'linux', 'Refusing a running process its writes needs prlimit.');
  const limitFiles = (bytes) =>
    execFileSync('prlimit', [`--pid=${server.pid}`, `--fsize=${bytes}:`]);
  const shop = await openShop(await setUpOwner(server.api));
  const order = await shop.order();
  const page = await openScreen('board', {
    as: shop,
    slug: shop.slug,
    origin: server.origin,
    allowsNetworkErrors: true,
  });

  limitFiles(0);
  const refused = await shop.post('/orders', SOUP);
  expect([refused.status, refused.headers.has('Retry-After')]).toEqual([503, true]);
  await button(card(page, order), 'Confirm').click();
  await expect(page.getByText('The server cannot save')).toBeVisible();
  expect((await must(shop.get('/board'))).orders).toMatchObject([{ status: 'RECEIVED' }]);

  limitFiles('unlimited');
  await expect(page.getByText('The server cannot save')).toBeHidden();
  await expectSaved(shop, order, { status: 'CONFIRMED' });
});

test('the commands back up a running server, and restore under a screen that stays open', async ({
  freshServer: server,
  openScreen,
}) => {
  const shop = await openShop(await setUpOwner(server.api));
  const order = await shop.order();
  const page = await openScreen('board', {
    as: shop,
    slug: shop.slug,
    origin: server.origin,
    allowsNetworkErrors: true,
  });
  const run = (...args) => runCommand(args, server.env);
  expect(run('backup', join(server.env.DATA_DIR, 'ticketrail.db')).stderr).toContain(
    'is not a backup',
  );
  expect(run('backup', join(server.env.DATA_DIR, 'no', 'folder')).stderr).toMatch(/^ENOENT.*\n$/);
  const file = run('backup').stdout.trim();
  await expect(card(page, await shop.order())).toBeVisible();
  expect(run('restore', file)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('stop every server'),
  });

  await server.stop();
  expect(run('restore', file).status).toBe(0);
  await server.start();
  await expect(page.locator('[data-order-id]')).toHaveCount(1);
  await expect(card(page, order)).toBeVisible();
});
