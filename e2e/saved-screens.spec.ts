import { must } from '../tests/support/api-client';
import { button, card, column, holdOver, pointOn } from './support/board';
import { expect, expectAccessible, expectLive, test } from './support/browser-test';

async function pair(office, device, origin) {
  await button(office, 'Pair a tablet').click();
  await button(office, 'Get a code').click();
  const code = await office.locator('[data-pairing-code]').innerText();
  await button(office, 'Close').click();
  const tablet = await device({ allowsNetworkErrors: true });
  await tablet.goto(origin);
  await tablet.getByRole('link', { name: 'Pair this screen' }).click();
  await tablet.getByLabel('Code').fill(code.toLowerCase());
  await button(tablet, 'Pair this screen').click();
  await expectLive(tablet);
  return tablet;
}

test('a paired tablet boots into its screen, follows its arrangement, and is revoked', async ({
  shop,
  openScreen,
  device,
  server,
}) => {
  const order = await shop.order('READY');
  const office = await openScreen('settings/screens');
  await button(office, 'Add a screen').click();
  await office.getByLabel('Name').fill('Pass');
  await office.getByLabel('View').selectOption('board');
  await button(office, 'Add').click();
  const tablet = await pair(office, device, server.origin);
  await tablet.goto(server.origin);
  await expect(card(tablet, order)).toBeVisible();

  await office.getByRole('link', { name: 'Open', exact: true }).click();
  await button(office, 'Arrange').click();
  for (const name of ['Received', 'Confirmed', 'Picked up', 'Delivered', 'Cancelled'])
    await button(office, `Hide ${name}`).click();
  await expectAccessible(office);
  const editor = office.getByRole('form', { name: 'Arrange' });
  const { x, y } = await pointOn(button(editor, 'Ready'));
  await office.mouse.move(x, y);
  await office.mouse.down();
  await holdOver(office, button(editor, 'Preparing'));
  await office.mouse.up();
  await office.getByLabel('Width of Ready').fill('9');
  await office.getByLabel('Text size').selectOption('150');
  await office.getByLabel('Theme').selectOption('dark');
  await office.getByLabel('Sound for new orders').uncheck();
  await button(office, 'Save').click();

  await expect(tablet.locator('[data-status] h2')).toHaveText(['Ready', 'Preparing']);
  await expect(tablet.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(tablet.locator('[data-sound=off]')).toBeVisible();
  await expect(card(tablet, order).getByText('Soup')).toHaveCSS('font-size', '21px');
  expect((await column(tablet, 'READY').boundingBox()).width).toBeGreaterThan(
    2 * (await column(tablet, 'PREPARING').boundingBox()).width,
  );

  await office.goBack();
  await button(office, 'Revoke Pass').click();
  await button(office, 'Revoke').click();
  await expect(tablet.getByRole('heading', { name: 'Sign in' })).toBeVisible();
});

test('a pick-up screen shows numbers, and cannot be steered to the board', async ({
  shop,
  openScreen,
  device,
  server,
}) => {
  await must(shop.post('/screens', { name: 'Counter', view: 'pickup' }));
  const order = await shop.order('PREPARING', { type: 'COLLECTION', customer: { name: 'Ana' } });
  const tablet = await pair(await openScreen('settings/screens'), device, server.origin);
  await expect(
    tablet.getByRole('region', { name: 'Being prepared' }).getByRole('listitem'),
  ).toHaveText(['1']);
  await expectAccessible(tablet);
  await shop.advance(order, 'READY');
  await tablet.goto(`${server.origin}/l/${shop.slug}/board`);
  await expect(tablet.getByRole('region', { name: 'Ready' }).getByRole('listitem')).toHaveText([
    '1',
  ]);
  expect(await tablet.content()).not.toMatch(/\bAna\b|Soup/);
});
