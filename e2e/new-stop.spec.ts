import { must } from '../tests/support/api-client';
import { TABLET_HOST } from '../tests/support/browser';
import { button, card } from './support/board';
import { expect, expectAccessible, expectLive, PHONE, test } from './support/browser-test';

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
  const heard = (window.heard = { rings: 0, buzzes: 0 });
  const { play } = HTMLMediaElement.prototype;
  HTMLMediaElement.prototype.play = function () {
    heard.audio = this;
    heard.rings += this.loop;
    return play.call(this);
  };
  const { vibrate } = Navigator.prototype;
  Navigator.prototype.vibrate = function (pattern) {
    heard.isBuzzing = pattern.length > 0;
    heard.buzzes += heard.isBuzzing;
    return vibrate.call(this, pattern);
  };
}

const overPlainHttp = ({ link }) => link.replace('127.0.0.1', TABLET_HOST);
const alarm = (phone) => phone.getByRole('alert').filter({ hasText: 'New stop' });
const mark = (phone, order) => card(phone, order).getByText('New', { exact: true });
const expectRinging = (phone, isOn) =>
  expect
    .poll(() =>
      phone.evaluate(() => [
        window.heard.audio.loop && !window.heard.audio.paused,
        !!window.heard.isBuzzing,
      ]),
    )
    .toEqual([isOn, isOn]);

test('a new stop rings, buzzes and is marked until it is seen, and an old one never', async ({
  shop,
  device,
}) => {
  const rider = await shop.rider();
  const give = async () => shop.assign(await shop.order('READY'), rider);
  const old = await give();
  const phone = await device(PHONE);
  await phone.addInitScript(eavesdrop);
  await phone.goto(overPlainHttp(rider));
  await expectLive(phone);
  await phone.getByRole('heading', { level: 1 }).tap();
  expect(
    await phone.evaluate(() => [isSecureContext, window.heard.rings, window.heard.buzzes]),
  ).toEqual([false, 0, 0]);

  const [second, third] = [await give(), await give()];
  await expect(alarm(phone)).toHaveText('New stops: #2, #3');
  await expectRinging(phone, true);
  await expect(mark(phone, second)).toBeVisible();
  await expect(mark(phone, old)).toBeHidden();
  await expectAccessible(phone);
  await phone.screenshot({ path: test.info().outputPath('ringing.png') });

  await card(phone, second).getByRole('heading').tap();
  await expect(alarm(phone)).toHaveText('New stop: #3');
  await phone.reload();
  await expect(alarm(phone)).toHaveText('New stop: #3');
  await button(phone, 'Show').tap();
  await expect(card(phone, third)).toBeInViewport();
  await expect(mark(phone, third)).toBeHidden();
  await expectRinging(phone, false);

  await must(shop.put(`/orders/${old.id}/rider`, { riderId: null }));
  await expect(card(phone, old)).toBeHidden();
  await shop.assign(old, rider);
  await expect(alarm(phone)).toHaveText('New stop: #1');
  await expectRinging(phone, true);
  await shop.advance(old, 'CANCELLED');
  await expect(alarm(phone)).toBeHidden();
  await expectRinging(phone, false);
});

test('an untouched phone says that sound is blocked, and rings after one tap', async ({
  shop,
  device,
}) => {
  const rider = await shop.rider();
  const phone = await device(PHONE);
  await phone.addInitScript(eavesdrop);
  // Playwright's own look at a page counts as a touch, so this one is watched from outside.
  const session = await phone.context().newCDPSession(phone);
  const text = async () =>
    (await session.send('Runtime.evaluate', { expression: 'document.body.innerText' })).result
      .value;
  await session.send('Page.navigate', { url: overPlainHttp(rider) });
  await expect.poll(text).toContain('Sound is blocked');
  await shop.assign(await shop.order('READY'), rider);
  await expect.poll(text).toMatch(/Sound is blocked[^]*New stop: #1/);
  await phone.screenshot({ path: test.info().outputPath('blocked.png') });

  await button(phone, 'Sound is blocked: tap to allow it').tap();
  await expectRinging(phone, true);
  await expect(phone.getByText('Sound is blocked')).toBeHidden();
});
