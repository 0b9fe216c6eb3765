import { must } from '../tests/support/api-client';
import { setUpOwner } from '../tests/support/shop';
import { button } from './support/board';
import { expect, expectAccessible, expectLive, PHONE, test } from './support/browser-test';
import { addRider, addZone, tapMap, zoneMap } from './support/first-steps';

const NEW_OWNER = { hasTouch: true, showsFirstSteps: true };
const guide = (page) => page.getByRole('navigation', { name: 'First steps' });
const step = (page, name) => guide(page).getByRole('link', { name });
const zonesOf = async (shop) => (await must(shop.get('/zones'))).zones;

test('a new owner is led through menu, zone, rider and kitchen screen', async ({
  shop,
  openScreen,
  device,
}) => {
  const page = await openScreen('board', NEW_OWNER);
  await step(page, 'Your menu').tap();
  await expect(page).toHaveURL(/settings\/menu$/);
  await shop.menu({ name: 'Soup' });
  await shop.order('CONFIRMED');
  await page.reload();
  await expect(guide(page)).toContainText('1 of 4');

  await step(page, 'A delivery zone').tap();
  await page.waitForURL(/zones\?add$/);
  await addZone(page, { name: 'Centre', fee: '2,50', minimum: '12', pin: '40.42, -3.70' });
  expect(await zonesOf(shop)).toMatchObject([{ fee: 250, minimum: 1200, polygon: { length: 4 } }]);
  await expectAccessible(page);

  await step(page, 'A rider').tap();
  await page.waitForURL(/dispatch\?add$/);
  expect(await addRider(page, 'Marco')).toContain('/r/');

  await step(page, 'A kitchen screen').tap();
  await page.getByRole('dialog').getByLabel('Name').fill('Pass');
  await button(page, 'Add').tap();
  await button(page, 'Pair a tablet').tap();
  await button(page, 'Get a code').tap();
  await expect(page.getByText('Other devices cannot reach 127.0.0.1.')).toBeVisible();
  const tablet = await device();
  await tablet.goto(await page.locator('[data-pairing-address]').innerText());
  await tablet.getByLabel('Code').fill(await page.locator('[data-pairing-code]').innerText());
  await button(tablet, 'Pair this screen').click();
  await expect(page.getByText('Pass is paired')).toBeVisible();
  await button(page, 'Done').tap();

  await expect(guide(page)).toContainText('4 of 4');
  await step(page, 'Finish').tap();
  await expect(page).toHaveURL(/board$/);
  await expect(guide(page)).toBeHidden();
});

test('steps can be skipped or hidden, and an established restaurant has none', async ({
  shop,
  openScreen,
}) => {
  const remembered = (page) =>
    page.evaluate(
      (id) => localStorage.getItem(`ticketrail:private:first-steps:${id}`),
      shop.location.id,
    );
  const operator = await openScreen('board', { ...NEW_OWNER, as: await shop.person('operator') });
  const page = await openScreen('settings/menu', NEW_OWNER);
  await button(guide(page), 'Skip').tap();
  await expect(page).toHaveURL(/zones\?add$/);
  await expect(step(page, 'Your menu')).toHaveAttribute('data-step', 'skipped');
  await button(page, 'Hide the first steps').tap();
  await expect.poll(() => remembered(page)).toBe('"closed"');
  await expect(guide(operator)).toBeHidden();

  await shop.order('DELIVERED');
  const established = await openScreen('board', NEW_OWNER);
  await expect.poll(() => remembered(established)).toBe('"closed"');
  await expect(guide(established)).toBeHidden();
});

test('an outline is mended by tap and by keyboard, and a crossing is pointed out', async ({
  shop,
  openScreen,
}) => {
  await must(shop.patch('', { lat: 40.42, lng: -3.7 }));
  const page = await openScreen('settings/zones?add', { hasTouch: true });
  await page.getByLabel('Name').fill('Bow tie');
  await button(page, 'Save').tap();
  await expect(page.getByText('Tap at least three corners')).toBeVisible();
  for (const corner of [
    [0.2, 0.2],
    [0.7, 0.2],
    [0.2, 0.8],
    [0.7, 0.8],
  ])
    await tapMap(page, corner);
  const crossing = page.getByText('The outline crosses itself');
  await expect(crossing).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Corner 4').tap();
  await tapMap(page, [0.1, 0.5]);
  await expect(crossing).toBeHidden();
  await button(page, 'Undo').tap();
  await expect(crossing).toBeVisible();

  await button(page, 'Corner 4').press('Enter');
  await button(page, 'Remove it').press('Enter');
  await expect(page.getByText('3 corners')).toBeVisible();
  await zoneMap(page).press('Enter');
  await expect(page.getByText('4 corners')).toBeVisible();
});

test('a corner lands under the finger on a map that is partly out of view', async ({
  shop,
  openScreen,
}) => {
  await must(shop.patch('', { lat: 40.42, lng: -3.7, country: 'GB' }));
  const page = await openScreen('settings/zones?add', PHONE);
  await expect(zoneMap(page).getByText('Restaurant')).toBeAttached();
  const map = await zoneMap(page).boundingBox();
  expect(map.y + map.height).toBeGreaterThan(PHONE.viewport.height);
  await page.touchscreen.tap(map.x + 60, map.y + 60);
  const corner = await button(page, 'Corner 1').boundingBox();
  const { y } = await zoneMap(page).boundingBox();
  expect(Math.abs(corner.y + corner.height / 2 - y - 60)).toBeLessThan(2);

  await page.getByLabel('Name').fill('Two miles');
  await page.getByRole('radio', { name: 'Radius' }).tap();
  await page.getByLabel('Radius in mi').fill('2');
  await button(page, 'Save').tap();
  await expect(page.getByText('Within 2 mi')).toBeVisible();
  expect(await zonesOf(shop)).toMatchObject([{ radiusKm: 3.218688 }]);
});

test('a radius asks for the pin, and no postcode is dropped', async ({ shop, openScreen }) => {
  const page = await openScreen('settings/zones', { hasTouch: true });
  await addZone(page, { name: 'Near', radius: '2,5' });
  await expect(page.getByText('A radius is measured from the restaurant')).toBeVisible();

  await button(page, 'Add a zone').tap();
  await page.getByLabel('Name').fill('Far');
  await page.getByLabel('Delivery fee').fill('4');
  await page.getByRole('radio', { name: 'Postcodes' }).tap();
  const field = page.getByLabel('Postcode', { exact: true });
  await field.evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text', '28001\r\n28002\r\n280??');
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect(field).toHaveValue('280??');
  await field.fill('28003');
  await button(page, 'Save').tap();
  await expect
    .poll(() => zonesOf(shop))
    .toMatchObject([{ radiusKm: 2.5 }, { postcodes: ['28001', '28002', '28003'] }]);
});

test('tax and opening hours are saved', async ({ shop, openScreen }) => {
  const saved = () => must(shop.get(''));
  const page = await openScreen('settings/tax');
  await page.getByLabel('Rate in %').fill('8,875');
  await page.getByRole('radio', { name: 'Added on top' }).check();
  await button(page, 'Save').click();
  await expect.poll(saved).toMatchObject({ taxPercent: 8.875, isTaxIncluded: false });

  await page.getByRole('link', { name: 'Opening hours' }).click();
  await expect(page.getByText('counts as always open')).toBeVisible();
  const day = (name) => page.getByRole('group', { name });
  await button(day('Monday'), 'Add hours').click();
  await day('Monday').getByLabel('Closes').fill('15:00');
  await button(day('Monday'), 'Add hours').click();
  await day('Monday').getByLabel('Closes').last().fill('01:00');
  await expect(day('Monday')).toContainText('next day');
  await button(day('Monday'), 'Copy to all days').click();
  for (let left = 2; left > 0; left--)
    await button(day('Sunday'), 'Remove these hours').first().click();
  await expect(day('Sunday')).toContainText('Closed');
  await button(page, 'Save').click();
  await expect.poll(async () => (await saved()).openingHours).toHaveLength(12);
  expect((await saved()).openingHours.at(-1)).toEqual({
    weekday: 5,
    opens: '19:00',
    closes: '01:00',
  });
});

test('pairing offers the network address, and says when its code has expired', async ({
  shop,
  openScreen,
}) => {
  await must(shop.post('/screens', { name: 'Pass', view: 'kitchen' }));
  const page = await openScreen('settings/screens', {
    allowsNetworkErrors: true,
    async before(page) {
      await page.clock.install();
      // The tests' server listens on loopback alone, so it has no such address of its own.
      await page.route('**/addresses', async (route) => {
        const json = await (await route.fetch()).json();
        await route.fulfill({ json: { ...json, networkUrls: ['http://192.168.1.20:3000'] } });
      });
    },
  });
  await button(page, 'Pair a tablet').click();
  await button(page, 'Get a code').click();
  await expect(page.locator('[data-pairing-address]')).toHaveText('http://192.168.1.20:3000/pair');
  await page.clock.fastForward('10:01');
  await expect(page.getByText('The code has expired')).toBeVisible();
  // The server's clock did not jump, so the browser's goes back to meet it.
  await page.clock.setSystemTime(Date.now());
  await button(page, 'Get a new code').click();
  await expect(page.locator('[data-pairing-address]')).toBeVisible();
  await expect(page.locator('[data-pairing-code]')).toBeVisible();
});

test('the owner adds the sample later', async ({ freshServer, openScreen }) => {
  const as = await setUpOwner(freshServer.api);
  const page = await openScreen('settings/locations', {
    as,
    slug: 'casa-test',
    origin: freshServer.origin,
  });
  await button(page, 'Add the sample').dblclick();
  await page.waitForURL('**/l/sample/board');
  await expectLive(page);
  await expect(page.locator('[data-status] [data-count]')).toHaveText(Array(7).fill(/[1-9]/));
});
