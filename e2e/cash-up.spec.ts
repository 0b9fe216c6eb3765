import { deliverForCash } from '../tests/support/cash';
import { button, toast } from './support/board';
import { expect, expectAccessible, PHONE, test } from './support/browser-test';
import {
  cashPanel,
  figure,
  finishCount,
  giveFloat,
  openEndOfDay,
  part,
  startCount,
} from './support/cash';

test('a rider starts with a float, ends 5.00 short, and the end of the day says so', async ({
  shop,
  openScreen,
  device,
}) => {
  const marco = await shop.rider('Marco');
  const office = await openScreen('dispatch');
  await giveFloat(office, marco, '20');
  await deliverForCash(shop, marco, 1000, { tip: 200 });
  await expect(cashPanel(office)).toContainText('€32.00');

  const count = await startCount(office, marco);
  await deliverForCash(shop, marco, 3000);
  await expect(count.getByText('Their cash has changed')).toBeVisible();
  await expect(count.getByText('Expected')).toHaveText('Expected €32.00');
  await button(count, 'Update the list').click();
  await expect(count.getByText('Expected')).toHaveText('Expected €62.00');
  await expectAccessible(office);

  const phone = await device(PHONE);
  await phone.goto(marco.link);
  await expect(phone.getByText('Cash to hand in: €62.00')).toContainText('float of €20.00');

  await finishCount(count, { counted: '57', difference: '€5.00 short', note: 'Wrong change' });
  await expect(toast(office, '€57.00 received from Marco')).toBeVisible();
  await openEndOfDay(office);
  await expect(figure(office, 'By payment method', 'Cash to riders')).toHaveText('€42.00');
  await expect(figure(office, 'Tips by rider', 'Marco')).toHaveText('€2.00');
  await expect(part(office, 'Settlements')).toContainText(/Counted by .*Wrong change.*€5.00 short/);
  await expectAccessible(office);

  await button(office, 'Take back').click();
  await button(office.getByRole('dialog'), 'Take back').click();
  await expect(part(office, 'Settlements')).toContainText('Taken back by');
  await expect(figure(office, 'Still out', 'Marco')).toHaveText('€62.00');

  await office.emulateMedia({ media: 'print', colorScheme: 'dark' });
  await expect(office.getByRole('button')).toHaveCount(0);
  await expect(part(office, 'Sales')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(figure(office, 'Sales', 'Total with tips')).toHaveCSS('color', 'rgb(0, 0, 0)');
});

test('a count whose reply was lost is not passed off as a colleague’s', async ({
  shop,
  openScreen,
}) => {
  const marco = await shop.rider('Marco');
  await deliverForCash(shop, marco, 7000);
  const office = await openScreen('dispatch', { allowsNetworkErrors: true });
  const loseReply = (route) => route.fetch().then(() => route.abort());
  await office.route('**/settlements', loseReply, { times: 1 });

  const count = await startCount(office, marco);
  await count.getByLabel('Counted').fill('7');
  await button(count, 'Settle').click();
  await expect(count.getByText('They no longer hold this cash')).toBeVisible();
  await count.getByLabel('Counted').fill('70');
  await button(count, 'Settle').click();
  await expect(count.getByText('Your earlier count of €7.00 got no answer')).toBeVisible();
});
