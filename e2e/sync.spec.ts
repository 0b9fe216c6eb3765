import { must } from '../tests/support/api-client';
import { button, card, column, expectIn, expectSaved, orders, toast } from './support/board';
import { expect, expectLive, test } from './support/browser-test';
import { typeDish } from './support/order-form';

const behind = (network, more) => ({ origin: network.origin, allowsNetworkErrors: true, ...more });

test('a connection that stays open and silent is called stale within 10 s, and catches up', async ({
  shop,
  openScreen,
  network,
}) => {
  const page = await openScreen(
    'board',
    behind(network, { before: (page) => page.clock.install() }),
  );
  network.fail('silent');
  const order = await shop.order();
  await page.clock.pauseAt(Date.now() + 1000);
  await page.clock.runFor(8000);
  await expect(page.locator('[data-connection]')).toHaveAttribute('data-connection', 'stale');
  await expect(
    page.getByText(/Not live\. This screen shows orders as they were at \d\d:\d\d/),
  ).toBeVisible();
  await expect(page).toHaveTitle(/Not live/);
  network.heal();
  await page.clock.resume();
  await expectIn(page, order, 'RECEIVED');
  await expectLive(page);
});

test('after a proxy’s 502 the screen reconnects and misses nothing', async ({
  shop,
  openScreen,
  network,
}) => {
  const page = await openScreen('board', behind(network));
  network.fail('bad-gateway');
  const order = await shop.order('READY');
  await expect.poll(() => network.refusals).toBeGreaterThan(0);
  network.heal();
  await expectIn(page, order, 'READY');
});

test('a tablet that slept through a cancellation is right on waking', async ({
  shop,
  openScreen,
  network,
}) => {
  const order = await shop.order('PREPARING');
  const page = await openScreen(
    'board',
    behind(network, { before: (page) => page.clock.install() }),
  );
  await page.clock.pauseAt(Date.now() + 1000);
  network.fail('silent');
  await shop.advance(order, 'CANCELLED');
  network.heal();
  await page.clock.setSystemTime(Date.now() + 3_600_000);
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await page.clock.resume();
  await expect(column(page, 'CANCELLED').locator('[data-count]')).toHaveText('1');
  await expect(card(page, order)).toBeHidden();
});

test('with eight tabs open in one browser, moves go through and all follow', async ({
  shop,
  openScreen,
}) => {
  const order = await shop.order();
  const tabs = [await openScreen()];
  while (tabs.length < 8) {
    const tab = await tabs[0].context().newPage();
    await tab.goto(tabs[0].url());
    await expectLive(tab);
    tabs.push(tab);
  }
  await button(card(tabs[7], order), 'Confirm').click();
  await expectSaved(shop, order, { status: 'CONFIRMED' });
  for (const tab of tabs) await expectIn(tab, order, 'CONFIRMED');
});

test('actions taken while cut off survive a reload, go once and in order, and are explained if too late', async ({
  shop,
  openScreen,
  network,
}) => {
  const [mine, contested] = await orders(shop, 2);
  const page = await openScreen('board', behind(network));
  network.fail('bad-gateway');
  await button(card(page, mine), 'Confirm').click();
  await button(card(page, mine), 'Start').click();
  await button(card(page, contested), 'Confirm').click();
  await button(page, 'New order').click();
  await typeDish(page, 'Paella');
  await button(page, 'Save order').click();
  await button(page, 'Send when the connection is back').click();

  await page.reload();
  await expect(page.getByText('4 changes will be sent on reconnecting.')).toBeVisible();
  await expect(card(column(page, 'PREPARING'), mine)).toContainText('Waiting to send');
  await shop.advance(contested, 'CANCELLED');
  network.heal();

  await expect(toast(page, 'Your change to order 2 was not made')).toBeVisible();
  await expect(column(page, 'CONFIRMED')).toContainText('Paella');
  expect((await shop.read(mine)).history.map(({ to }) => to)).toEqual([
    'RECEIVED',
    'CONFIRMED',
    'PREPARING',
  ]);
  expect(network.writes).toHaveLength(4);
  await expect(page.locator('[data-pending]')).toHaveCount(0);
});

test('outside changes stay in sight until someone on any screen has seen them', async ({
  shop,
  openScreen,
}) => {
  const [edited, cancelled] = await orders(shop, 2, 'PREPARING');
  const [page, other] = [await openScreen(), await openScreen()];
  const program = await shop.key('operator');
  await must(program.patch(`/orders/${edited.id}`, { version: edited.version, notes: 'No salt' }));
  await must(
    program.post(`/orders/${cancelled.id}/move`, {
      from: 'PREPARING',
      to: 'CANCELLED',
      reason: 'Late',
    }),
  );
  await page.reload();
  await expect(card(page, edited)).toContainText('Changed');
  await expect(page.getByText('Order 2 was cancelled from outside.')).toBeVisible();
  for (const left of [1, 0]) {
    await button(other, 'Got it').first().click();
    await expect(button(page, 'Got it')).toHaveCount(left);
  }
});

test('a colleague’s changes neither scroll the column nor take the focus', async ({
  shop,
  openScreen,
}) => {
  const made = await orders(shop, 20);
  const page = await openScreen();
  for (let step = 0; step < 10; step++) {
    await page.keyboard.press('ArrowDown');
    await expect(card(page, made[step])).toBeFocused();
  }
  await expect(card(page, made[9])).toBeInViewport({ ratio: 0.99 });
  const before = await card(page, made[9]).boundingBox();
  await shop.advance(made[0], 'CONFIRMED');
  await expectIn(page, made[0], 'CONFIRMED');
  await expect.poll(() => card(page, made[9]).boundingBox()).toEqual(before);
  await expect(card(page, made[9])).toBeFocused();
});
