import { button } from './support/board';
import { expect, test } from './support/browser-test';

const FAILURES = {
  'a dropped connection': (route) => route.abort(),
  'a proxy’s error page': (route) => route.fulfill({ status: 502, body: 'Bad gateway' }),
  'a fault of the server': (route) =>
    route.fulfill({
      status: 500,
      contentType: 'application/problem+json',
      json: { status: 500, code: 'internal' },
    }),
};

/** Fails the next request for a path. The event stream stays up, so nothing else prompts a fetch. */
async function failOnce(page, path, fail = FAILURES['a dropped connection']) {
  const failure = { hasHappened: false };
  await page.route(
    ({ pathname }) => pathname.startsWith('/api/') && pathname.endsWith(path),
    (route) => {
      if (failure.hasHappened) return route.continue();
      failure.hasHappened = true;
      return fail(route);
    },
  );
  return failure;
}

for (const [name, fail] of Object.entries(FAILURES)) {
  test(`a list catches up by itself after ${name}`, async ({ shop, openScreen }) => {
    await shop.menu({ name: 'Pizza' });
    const page = await openScreen('settings/menu', { allowsNetworkErrors: true });
    await expect(button(page, 'Edit Pizza')).toBeVisible();
    const failure = await failOnce(page, '/menu', fail);
    await shop.menu({ name: 'Paella' });
    await expect(button(page, 'Edit Paella')).toBeVisible();
    expect(failure.hasHappened).toBe(true);
  });
}

test('a list whose first load fails appears without a tap', async ({ shop, openScreen }) => {
  await shop.order('DELIVERED');
  const page = await openScreen('history', {
    allowsNetworkErrors: true,
    before: (page) => failOnce(page, '/orders'),
  });
  await expect(page.getByText('1× Soup')).toBeVisible();
});

test('a known customer is filled in although the first look-up fails', async ({
  shop,
  openScreen,
}) => {
  await shop.order('DELIVERED', { customer: { name: 'Ana', phone: '+34 600 123 456' } });
  const page = await openScreen('board', { allowsNetworkErrors: true });
  await failOnce(page, '/customer');
  await button(page, 'New order').click();
  await page.getByLabel('Phone').fill('+34 600 123 456');
  await expect(page.getByLabel('Name')).toHaveValue('Ana');
});
