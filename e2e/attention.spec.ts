import { button, card, expectIn } from './support/board';
import { expect, expectLive, test } from './support/browser-test';

test.use({
  launchOptions: [
    ({ launchOptions }, provide) =>
      provide({
        ...launchOptions,
        args: [...launchOptions.args, '--autoplay-policy=document-user-activation-required'],
      }),
    { scope: 'worker' },
  ],
});

/** Watches what the page asks of the browser, and lets it all through. */
function eavesdrop() {
  const heard = (window.heard = { notifications: [], wakeLocks: 0, rings: 0 });
  const { play } = HTMLMediaElement.prototype;
  HTMLMediaElement.prototype.play = function () {
    heard.audio = this;
    heard.rings += this.loop;
    return play.call(this);
  };
  window.Notification = class extends Notification {
    static permission = 'granted';
    constructor(title, options) {
      super(title, options);
      heard.notifications.push(title);
    }
  };
  const { request } = WakeLock.prototype;
  WakeLock.prototype.request = function (type) {
    heard.wakeLocks++;
    return request.call(this, type);
  };
}

const before = (page) => page.addInitScript(eavesdrop);
const isRinging = (page) =>
  page.evaluate(() => window.heard.audio.loop && !window.heard.audio.paused);

test('untouched since it loaded, a screen says that sound is blocked, and rings after one tap', async ({
  shop,
  openScreen,
}) => {
  const first = await openScreen('settings');
  const page = await first.context().newPage();
  await before(page);
  // Playwright's own look at a page counts as a touch, so this one is watched from outside.
  const session = await page.context().newCDPSession(page);
  const peek = async (expression) =>
    (await session.send('Runtime.evaluate', { expression })).result.value;
  await session.send('Page.navigate', { url: first.url().replace('settings', 'board') });
  await expect
    .poll(() => peek('document.querySelector("[data-connection]")?.dataset.connection'))
    .toBe('live');
  await shop.order();
  await expect.poll(() => peek('document.title')).toMatch(/^\(1\) New order/);
  expect(await peek('document.querySelector("[data-sound]").innerText')).toBe('Sound blocked: tap');
  await button(page, 'Sound blocked: tap').click();
  await expect.poll(() => isRinging(page)).toBe(true);
  expect(await page.evaluate(() => window.heard)).toMatchObject({
    notifications: ['New order 1'],
    wakeLocks: 1,
  });
});

test('confirming on another screen ends the alarm, and old events do not start it again', async ({
  shop,
  openScreen,
  network,
}) => {
  const page = await openScreen('board', {
    before,
    origin: network.origin,
    allowsNetworkErrors: true,
  });
  await page.getByRole('heading', { name: 'Received' }).click();
  const order = await shop.order();
  await expect.poll(() => isRinging(page)).toBe(true);
  await button(card(await openScreen(), order), 'Confirm').click();
  await expect.poll(() => isRinging(page)).toBe(false);
  const rings = await page.evaluate(() => window.heard.rings);

  await page.route('**/events?*', (route) =>
    route.continue({
      url: route
        .request()
        .url()
        .replace(/after=\d+/, 'after=0'),
    }),
  );
  network.fail('bad-gateway');
  network.heal();
  await shop.advance(await shop.read(order), 'PREPARING');
  await expectIn(page, order, 'PREPARING');
  await expectLive(page);
  expect(await page.evaluate(() => window.heard)).toMatchObject({
    rings,
    notifications: ['New order 1'],
  });
  await expect(page).not.toHaveTitle(/New order/);
});
