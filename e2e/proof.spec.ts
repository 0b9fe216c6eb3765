import { EventEmitter, once } from 'node:events';
import { must } from '../tests/support/api-client';
import { TABLET_HOST } from '../tests/support/browser';
import { DOOR_JPEG_PATH, outWith } from '../tests/support/doorstep';
import { button, card, expectSaved } from './support/board';
import { expect, expectAccessible, expectLive, PHONE, test } from './support/browser-test';
import { deliverAtDoor, fillDoorstep, takePhoto } from './support/doorstep';

/** Upright, the photo is taller than it is wide, and has blue sky at the top. */
async function describeImage(image) {
  await image.decode();
  const context = document.createElement('canvas').getContext('2d');
  context.drawImage(image, 0, 0, 100, 100);
  const [red, , blue] = context.getImageData(50, 5, 1, 1).data;
  return [image.naturalWidth, image.naturalHeight, blue > 2 * red];
}

test('a photo taken without signal over plain HTTP outlasts a reload, and holds up no tap', async ({
  shop,
  device,
  openScreen,
}) => {
  await must(shop.patch('', { isDoorPhotoRequired: true }));
  const rider = await shop.rider();
  const left = await outWith(shop, rider, { payment: { method: 'PREPAID' } });
  const tipped = await outWith(shop, rider, { payment: { method: 'CASH', tendered: 1000 } });
  const phone = await device({ ...PHONE, allowsNetworkErrors: true });
  await phone.goto(rider.link.replace('127.0.0.1', TABLET_HOST));
  await expectLive(phone);
  expect(await phone.evaluate(() => isSecureContext)).toBe(false);

  await phone.context().setOffline(true);
  const dialog = await fillDoorstep(phone, left, { isLeftAtDoor: true, note: 'By the mat' });
  await button(dialog, 'Delivered').tap();
  await expect(dialog.getByRole('alert')).toHaveText('Take a photo of where you left it.');
  await takePhoto(dialog, DOOR_JPEG_PATH);
  await expectAccessible(phone);
  await button(dialog, 'Delivered').tap();
  const waiting = phone.getByText('The photo of #1 is still to be sent.');
  await expect(waiting).toHaveCSS('opacity', '1');

  // The signal is back, but the photo hangs.
  const line = new EventEmitter();
  const isClear = once(line, 'clear');
  await phone.route('**/photo?*', (route) => isClear.then(() => route.continue()));
  const sending = phone.waitForRequest('**/photo?*');
  await phone.context().setOffline(false);
  expect((await sending).postDataBuffer().toString('latin1')).not.toMatch(/Exif|Secret/);
  await phone.reload();
  await expect(waiting).toBeVisible();
  await fillDoorstep(phone, tipped, { tip: '500' });
  await button(dialog, 'Delivered').tap();
  await expect(dialog.getByRole('alert')).toContainText('at most €100.00');
  await button(dialog, 'Keep the change: €5.00').tap();
  await button(dialog, 'Delivered').tap();
  await expect(phone.getByText('Cash to hand in: €10.00')).toBeVisible();

  const office = await openScreen(`board?order=${left.id}`);
  await expect(office.getByText('The photo is still on the rider’s phone.')).toBeVisible();
  line.emit('clear');
  await expect(waiting).toBeHidden();
  const photo = office.getByRole('img', { name: 'The rider’s photo' });
  expect(await photo.evaluate(describeImage)).toEqual([853, 1280, true]);
  await expect(office.getByText('Delivered: By the mat')).toBeVisible();
  const customer = await device(PHONE);
  await customer.goto(left.trackingUrl);
  await expect(customer.getByText('It was left at your door.')).toBeVisible();
  const theirs = customer.getByRole('img', { name: 'The rider’s photo of the delivery' });
  expect(await theirs.evaluate(describeImage)).toEqual([853, 1280, true]);

  // Without signal, an undo shows what is due without the tip.
  await phone.context().setOffline(true);
  await button(phone, 'Undo').first().tap();
  await expect(card(phone, tipped)).toContainText('Collect €5.00 in cash');
  await deliverAtDoor(phone, tipped, { tip: '1,50', paidBy: 'By card' });
  await phone.context().setOffline(false);
  await expect(phone.getByText('Tip €1.50')).toBeVisible();
  await expect(phone.getByText('Cash to hand in')).toBeHidden();
});

test('a balance is asked about, and what a rider has entered outlasts staff finishing the order', async ({
  shop,
  device,
}) => {
  const rider = await shop.rider();
  const partPaid = await outWith(shop, rider, { payment: { method: 'PREPAID' }, amountPaid: 200 });
  const cash = await outWith(shop, rider, { payment: { method: 'CASH', tendered: 1000 } });
  const phone = await device(PHONE);
  await phone.goto(rider.link);
  await expectLive(phone);

  await button(card(phone, partPaid), 'Delivered').tap();
  await button(phone.getByRole('dialog'), 'Delivered').tap();
  await expect(phone.getByText('Cash to hand in: €3.00')).toBeVisible();

  const dialog = await fillDoorstep(phone, cash);
  await button(dialog, 'Keep the change: €5.00').tap();
  await dialog.getByRole('radio', { name: 'By card' }).tap();
  await expect(dialog.getByLabel('Tip')).toHaveValue('');
  await dialog.getByLabel('Tip').fill('1');
  await shop.advance(cash, 'DELIVERED');
  await expect(card(phone, cash)).toHaveCount(0);
  await button(dialog, 'Delivered').tap();
  await expectSaved(shop, cash, { tip: 100, payment: { method: 'CARD' } });
});
