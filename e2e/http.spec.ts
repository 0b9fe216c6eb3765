import { openShop, setUpOwner, SOUP } from '../tests/support/shop';
import { expect, test } from './support/browser-test';

test('pages allow only their own scripts, by a nonce that is new each time', async ({
  server,
  shop,
  device,
}) => {
  const [first, second] = await Promise.all(
    [0, 1].map(() => shop.get(`${server.origin}/l/${shop.slug}/board`)),
  );
  const scriptsOf = ({ headers }) =>
    /script-src ([^;]+)/.exec(headers.get('Content-Security-Policy'))[1];
  expect(scriptsOf(first)).toMatch(/^'nonce-[\w+/=]+' 'strict-dynamic'$/);
  expect(scriptsOf(first)).not.toBe(scriptsOf(second));
  expect(Object.fromEntries(first.headers)).toMatchObject({
    'x-content-type-options': 'nosniff',
    'x-frame-options': 'DENY',
  });

  const page = await device({ provokes: /Content Security Policy/ });
  await page.goto(`${server.origin}/sign-in`);
  const blocked = await page.evaluate(
    () =>
      new Promise((resolve) => {
        document.addEventListener('securitypolicyviolation', (event) =>
          resolve(event.violatedDirective),
        );
        document.body.insertAdjacentHTML(
          'beforeend',
          '<img src="data:," onerror="document.title = 1">',
        );
      }),
  );
  expect(blocked).toBe('script-src-attr');
});

test('a broken escape, a wrong method and a closing slash each get a proper answer', async ({
  server,
  shop,
}) => {
  for (const path of ['/orders/100%', '/api/v1/locations/%ff/board', '/api/v1/tracking/%E0%A4%A'])
    expect((await shop.get(path)).body.code, path).toBe('not_found');
  for (const path of ['/t/%ff', '/r/%', '/l/%ff/board'])
    expect((await shop.get(server.origin + path)).status, path).toBe(404);

  const { status, headers, body } = await shop.delete('/orders');
  expect([status, body.code]).toEqual([405, 'method_not_allowed']);
  expect(headers.get('Allow').split(', ').sort()).toEqual(['GET', 'POST']);

  const { trackerUrl } = await shop.rider();
  for (const method of ['GET', 'POST']) {
    const reply = await fetch(`${trackerUrl}/?lat=40.4&lon=-3.7`, { method, redirect: 'manual' });
    expect(reply.status).toBe(200);
  }
});

test('forwarded headers count only behind a trusted proxy', async ({ freshServer: server }) => {
  const shop = await openShop(await setUpOwner(server.api));
  const forwarded = {
    'X-Forwarded-Proto': 'https',
    'X-Forwarded-Host': 'orders.test',
    'X-Request-Id': 'from-the-proxy',
  };
  async function seen() {
    const { body, headers } = await shop.post('/orders', SOUP, forwarded);
    return [
      new URL(body.trackingUrl).origin,
      headers.has('Strict-Transport-Security'),
      headers.get('X-Request-Id') === 'from-the-proxy',
    ];
  }
  expect(await seen()).toEqual([server.origin, false, false]);
  await server.stop();
  server.env.TRUST_PROXY = 'true';
  await server.start();
  expect(await seen()).toEqual(['https://orders.test', true, true]);
});
