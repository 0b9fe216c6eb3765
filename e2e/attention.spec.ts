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

test('untouched after a reload, a screen says that sound is blocked, and rings after one tap', async ({
  shop,
  screen,
}) => {
  const page = await screen('board', { before });
  await shop.order();
  await expect(page).toHaveTitle(/^\(1\) New order/);
  await button(page, 'Sound blocked: tap').click();
  await expect.poll(() => isRinging(page)).toBe(true);
  expect(await page.evaluate(() => window.heard)).toMatchObject({
    notifications: ['New order 1'],
    wakeLocks: 1,
  });
});

test('confirming on another screen ends the alarm, and old events do not start it again', async ({
  shop,
  screen,
  proxy,
}) => {
  const page = await screen('board', { before, origin: proxy.origin, allowsNetworkErrors: true });
  await page.getByRole('heading', { name: 'Received' }).click();
  const order = await shop.order();
  await expect.poll(() => isRinging(page)).toBe(true);
  await button(card(await screen(), order), 'Confirm').click();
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
  proxy.fail('bad-gateway');
  proxy.heal();
  await shop.advance(await shop.read(order), 'PREPARING');
  await expectIn(page, order, 'PREPARING');
  await expectLive(page);
  expect(await page.evaluate(() => window.heard)).toMatchObject({
    rings,
    notifications: ['New order 1'],
  });
  await expect(page).not.toHaveTitle(/New order/);
});
