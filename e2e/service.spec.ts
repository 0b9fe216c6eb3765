import { must } from '../tests/support/api-client';
import { TABLET_HOST } from '../tests/support/browser';
import { EXAMPLE_ORDER, openShop, OWNER, setUpOwner } from '../tests/support/shop';
import { button, card, column, drag, expectIn, expectSaved } from './support/board';
import { expect, expectLive, test } from './support/browser-test';

for (const host of ['127.0.0.1', TABLET_HOST]) {
  test(`on ${host}, the example order crosses two screens and survives a crash`, async ({
    freshServer,
    device,
  }) => {
    const shop = await openShop(await setUpOwner(freshServer.api));
    const url = `http://${host}:${freshServer.env.PORT}/l/${shop.slug}/board`;
    const [counter, office] = [await device(), await device()];
    for (const page of [counter, office]) {
      await page.goto(url);
      await page.getByLabel('Username').fill(OWNER.username);
      await page.getByLabel('Password').fill(OWNER.password);
      await button(page, 'Sign in').click();
      await expectLive(page);
    }
    expect(await counter.evaluate(() => isSecureContext)).toBe(host !== TABLET_HOST);

    const order = await must((await shop.key('intake')).post('/orders', EXAMPLE_ORDER));
    await expectIn(office, order, 'RECEIVED');
    await expect(card(counter, order)).toContainText(
      /Peanuts.*2× Burger.*each: ADD Cheese.*each: NO Onion.*€20\.50/,
    );

    for (const status of ['CONFIRMED', 'PREPARING', 'READY', 'PICKED_UP']) {
      await drag(counter, card(counter, order), column(counter, status));
      if (status === 'PICKED_UP') {
        await counter.getByLabel('Courier’s name').fill('Marco');
        await counter.keyboard.press('Enter');
      }
      await expectIn(office, order, status);
    }
    await expect(card(office, order)).toContainText('Marco');
    await drag(counter, card(counter, order), column(counter, 'DELIVERED'));
    await expect(column(office, 'DELIVERED').locator('[data-count]')).toHaveText('1');
    await expectSaved(shop, order, { status: 'DELIVERED' });

    for (const page of [counter, office]) await page.goto('about:blank');
    await freshServer.stop('SIGKILL');
    await freshServer.start();
    await office.goto(url);
    await column(office, 'DELIVERED').getByRole('button').click();
    await card(office, order).click();
    await expect(office.getByRole('dialog').getByText('· olive')).toHaveCount(5);
    await expect(office.getByRole('dialog')).toContainText(/Total€20\.50.*Change due€29\.50/);
  });
}
