import { must } from '../tests/support/api-client';
import { TABLET_HOST } from '../tests/support/browser';
import { mockService } from '../tests/support/mock-service';
import { startServer } from '../tests/support/server-process';
import { openShop, setUpOwner } from '../tests/support/shop';
import { button, card, column, drag, expectSaved, holdOver, lift, toast } from './support/board';
import { expect, expectAccessible, expectLive, PHONE, test } from './support/browser-test';
import { deliverAtDoor } from './support/doorstep';
import { finishCount } from './support/cash';

const RESTAURANT = { lat: 40.42, lng: -3.7 };
const delivery = (name, north, more) => ({
  customer: { name, phone: '555 0100' },
  address: { text: `${name} Street`, lat: 40.42 + north, lng: -3.7 },
  ...more,
});
const run = (page, name) => page.getByRole('region', { name });
const expectStops = (page, name, numbers) =>
  expect(run(page, name).getByRole('heading', { level: 3 })).toHaveText(
    numbers.map((n) => `#${n}`),
  );
const marker = (page, text) => page.locator('.map-label').filter({ hasText: text });

test('an operator, a rider and a customer follow a two-stop run to the end', async ({
  shop,
  openScreen,
  device,
}) => {
  test.slow();
  await must(shop.patch('', RESTAURANT));
  const far = await shop.order('READY', delivery('Far', 0.02));
  const near = await shop.order(
    'READY',
    delivery('Near', 0.01, { total: 4300, payment: { method: 'CASH', tendered: 5000 } }),
  );
  const office = await openScreen('dispatch');
  await button(office, 'Add a rider').click();
  await office.getByLabel('Name').fill('Marco');
  await button(office, 'Add').click();
  await expect(office.getByRole('img', { name: 'The link as a QR code' })).toBeVisible();
  const link = await office.getByLabel('Link', { exact: true }).inputValue();
  await button(office, 'Close').click();

  const phone = await device({
    ...PHONE,
    permissions: ['geolocation'],
    geolocation: { latitude: 40.421, longitude: -3.7 },
  });
  await phone.goto(link);
  for (const order of [far, near]) await card(office, order).getByRole('checkbox').check();
  await drag(office, card(office, far), run(office, 'Marco'));
  await expectStops(office, 'Marco', [1, 2]);
  await button(office, 'Best order').click();
  await expectStops(office, 'Marco', [2, 1]);
  await expect(phone.getByRole('heading', { level: 2 })).toHaveText(['#2', '#1']);
  await expect(card(phone, near)).toContainText('Take €7.00 change.');
  await expectAccessible(phone);

  const customer = await device(PHONE);
  await customer.goto(far.trackingUrl);
  await expect(customer.getByRole('heading', { level: 1 })).toHaveText('Ready');
  await expect(customer.getByRole('group', { name: 'Map' })).toHaveCount(0);

  await button(office, 'Send out').click();
  await expect(customer.getByText('Your rider has another stop before yours.')).toBeVisible();
  await expect(marker(customer, 'Rider')).toBeVisible();
  await expect(customer.locator('body')).not.toContainText(/Near|555/);
  await expectAccessible(customer);
  await expect(marker(office, 'Marco')).toBeVisible();
  await expect(card(office, far)).toContainText(/Arrives \d\d:\d\d/);

  await button(card(phone, near), 'Delivered').tap();
  await expect(run(office, 'Marco')).toContainText('#2 delivered at');
  await expect(customer.getByText('Your rider has another stop')).toBeHidden();
  await phone.context().setGeolocation({ latitude: 40.439, longitude: -3.7 });
  await expect
    .poll(async () => (await must(shop.get('/riders'))).riders[0].position.lat)
    .toBe(40.439);
  await deliverAtDoor(phone, far, { isLeftAtDoor: true });
  await expect(customer.getByRole('heading', { level: 1 })).toHaveText('Delivered');
  await expect(customer.getByRole('group', { name: 'Map' })).toHaveCount(0);

  await expect(phone.getByText('Cash to hand in: €43.00')).toBeVisible();
  await button(office, 'Settle').click();
  await finishCount(office.getByRole('dialog'), { counted: '43' });
  await expect(toast(office, '€43.00 received from Marco')).toBeVisible();
  await expect(phone.getByText('Cash to hand in')).toBeHidden();
});

test('stops go between riders and within a run, by drag or by menu, but never off shift', async ({
  shop,
  openScreen,
}) => {
  const [marco, , dani] = [
    await shop.rider('Marco'),
    await shop.rider('Aisha'),
    await shop.rider('Dani'),
  ];
  await must(shop.patch(`/riders/${dani.id}`, { isOnShift: false }));
  const [first, second] = [
    await shop.assign(await shop.order(), marco),
    await shop.assign(await shop.order(), marco),
  ];
  const page = await openScreen('dispatch');

  await lift(page, card(page, second));
  await holdOver(page, card(page, first).getByRole('heading'));
  await expect(run(page, 'Marco').locator('[data-landing]')).toBeVisible();
  await page.mouse.up();
  await expectStops(page, 'Marco', [2, 1]);
  await drag(page, card(page, first), run(page, 'Dani'));
  await expect(toast(page, 'Dani is off shift')).toBeVisible();
  await drag(page, card(page, first), run(page, 'Aisha'));
  await expectSaved(shop, first, { riderName: 'Aisha' });
  await page.keyboard.press('u');
  await expectStops(page, 'Marco', [2, 1]);

  for (const [item, numbers] of [
    ['Deliver later', [1, 2]],
    ['Give to Aisha', [1]],
  ]) {
    await button(page, 'Options for order 2').press('Enter');
    await page.getByRole('menuitem', { name: item }).press('Enter');
    await expectStops(page, 'Marco', numbers);
  }
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('Send out leaves what is not ready, and the rider sees what is late or for another day', async ({
  shop,
  openScreen,
  device,
}) => {
  const rider = await shop.rider('Marco');
  const inHours = (hours) => ({
    promisedAt: new Date(Date.now() + hours * 3_600_000).toISOString(),
  });
  const late = await shop.assign(await shop.order('READY', inHours(-0.5)), rider);
  const tomorrows = await shop.assign(await shop.order('CONFIRMED', inHours(24)), rider);
  const office = await openScreen('dispatch');
  await button(office, 'Send out').click();
  await expect(toast(office, 'Order 2 is not ready, and stays on the run.')).toBeVisible();
  await expectSaved(shop, late, { status: 'PICKED_UP' });

  const phone = await device(PHONE);
  await phone.goto(rider.link);
  await expect(card(phone, late)).toContainText(/Late: due \d\d:\d\d/);
  await expect(card(phone, tomorrows)).toContainText(/Due \w{3},? \d+ \w+, \d\d:\d\d/);
});

test('on the board, ready food without a rider is flagged and a drop offers our riders', async ({
  shop,
  openScreen,
}) => {
  const rider = await shop.rider('<b>Marco</b>');
  const order = await shop.order('READY', delivery('Near', 0.01));
  const page = await openScreen();
  await expect(card(page, order).locator('[data-no-rider]')).toBeVisible();
  await drag(page, card(page, order), column(page, 'PICKED_UP'));
  await button(page, '<b>Marco</b>').click();
  await expectSaved(shop, order, { status: 'PICKED_UP', riderId: rider.id });

  const reportAged = (seconds) =>
    must(
      shop.get(`${rider.trackerUrl}?lat=40.42&lon=-3.7&timestamp=${Date.now() - seconds * 1000}`),
    );
  await reportAged(6 * 60);
  await expect(card(page, order)).toContainText('Seen 6 min ago');
  await expect(card(page, order)).not.toContainText('Arrives');
  await card(page, order).getByRole('heading').click();
  await expect(marker(page, '<b>Marco</b> · 6 min ago')).toHaveAttribute('data-state', 'stale');
  await reportAged(0);
  await expect(page.getByRole('dialog')).toContainText('Arrives');
});

test('a rider’s taps wait for signal, and one on a cancelled order is explained', async ({
  shop,
  device,
  network,
  openScreen,
}) => {
  const rider = await shop.rider();
  const out = async (name) =>
    shop.advance(await shop.order('READY', delivery(name, 0.01)), 'PICKED_UP', {
      riderId: rider.id,
    });
  const [good, cancelled, failed] = [await out('A'), await out('B'), await out('C')];
  const phone = await device({ ...PHONE, allowsNetworkErrors: true });
  await phone.goto(network.origin.replace('127.0.0.1', TABLET_HOST) + new URL(rider.link).pathname);
  await expectLive(phone);
  await expect(phone.getByText('This page cannot share your position')).toBeVisible();

  network.fail('bad-gateway');
  for (const order of [good, cancelled]) await button(card(phone, order), 'Delivered').click();
  await button(card(phone, failed), 'Could not deliver').click();
  await button(phone, 'Nobody answers').click();
  await button(phone, 'Tell the restaurant').click();
  await shop.advance(cancelled, 'CANCELLED');
  await phone.reload();
  await expect(phone.getByText('3 taps are waiting for signal')).toBeVisible();
  network.heal();

  await expect(
    phone.getByText('Order 2 was cancelled, so your tap did not count. The reason: Sold out'),
  ).toBeVisible();
  await expectSaved(shop, good, { status: 'DELIVERED' });
  await expect(
    (await openScreen()).getByText('Order 3 could not be delivered. “Nobody answers”'),
  ).toBeVisible();
  await must(shop.post(`/riders/${rider.id}/links`));
  await expect(phone.getByText('This link no longer works')).toBeVisible();
});

test('pins are dropped on a map whose tiles are credited and asked for with our origin alone', async ({
  openScreen,
}) => {
  const tiles = await mockService(() => ({ status: 404 }));
  const server = await startServer({ env: { MAP_TILE_URL: `${tiles.origin}/{z}/{x}/{y}.png` } });
  try {
    const shop = await openShop(await setUpOwner(server.api));
    const order = await shop.order();
    const page = await openScreen('dispatch', {
      as: shop,
      slug: shop.slug,
      origin: server.origin,
      allowsNetworkErrors: true,
    });
    await expect(page.getByRole('link', { name: 'OpenStreetMap' })).toBeVisible();
    await button(page, 'Place the restaurant').click();
    await page.getByLabel('Or paste coordinates').fill('40.42, -3.70');
    await button(page, 'Find').click();
    await button(page, 'Save the pin').click();
    await expect(marker(page, '1 km')).toBeAttached();

    await button(page, 'Options for order 1').click();
    await page.getByRole('menuitem', { name: 'Place the address' }).click();
    await expect(marker(page.getByRole('dialog'), 'Restaurant')).toBeVisible();
    await page
      .getByRole('dialog')
      .getByRole('group')
      .click({ position: { x: 300, y: 100 } });
    await button(page, 'Save the pin').click();
    await expectSaved(shop, order, {
      address: { lat: expect.closeTo(40.42, 1), lng: expect.closeTo(-3.7, 1) },
    });
    expect(new Set(tiles.requests.map(({ headers }) => headers.referer))).toEqual(
      new Set([`${server.origin}/`]),
    );
    await page.close();
  } finally {
    await server.remove();
  }
});
