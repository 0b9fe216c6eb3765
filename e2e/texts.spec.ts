import { mockService } from '../tests/support/mock-service';
import { ANA } from '../tests/support/mock-texts';
import { button } from './support/board';
import { expect, expectAccessible, test } from './support/browser-test';

test('a manager connects a phone and rewords a text, and staff see it go and stop the next', async ({
  shop,
  openScreen,
}) => {
  const phone = await mockService(() => ({ status: 202 }));
  const sent = () => phone.requests.map(({ body }) => JSON.parse(body).textMessage.text);
  const page = await openScreen('settings/texts');
  await button(page, 'Connect a provider').click();
  await page.getByLabel('Provider', { exact: true }).selectOption('SMS Gateway for Android');
  await page.getByLabel('How the phone is reached').selectOption('Local server');
  await page.getByLabel('Address', { exact: true }).fill(phone.origin);
  await page.getByLabel('Username').fill('sms');
  await page.getByLabel('Password').fill('from the app');
  await page.getByRole('button', { name: 'Connect', exact: true }).click();

  const taken = page.getByRole('group', { name: 'Order taken' });
  await expect(taken).toContainText('1 segment');
  await taken.getByLabel('Wording').fill('Thanks {nombre}');
  await expect(taken).toContainText('Something in braces is not in the list');
  await taken
    .getByLabel('Wording')
    .fill(
      'Thanks[ {name}]! Order {number} is with our cooks, who are lighting the oven for you 🍕',
    );
  await expect(taken).toContainText('2 segments');
  await button(page, 'Save').click();
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  const order = await shop.order('RECEIVED', { customer: ANA });
  await expectAccessible(page);

  await button(page, 'Send a test').click();
  await page.getByLabel('Your mobile number').fill('699 000 111');
  await page.keyboard.press('Enter');
  await expect(page.getByText('The provider has taken it.')).toBeVisible();

  await page.goto(`/l/${shop.slug}/board?order=${order.id}`);
  await expect(page.getByText('Text “Order taken” sent')).toBeVisible({ timeout: 20_000 });
  expect(sent()).toContain(
    'Thanks Ana! Order 1 is with our cooks, who are lighting the oven for you 🍕',
  );
  await button(page, 'Stop texts').click();
  await expect(page.getByText('No texts: opted out')).toBeVisible();
});
