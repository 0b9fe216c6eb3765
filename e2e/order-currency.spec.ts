import { must } from '../tests/support/api-client';
import { button, expectSaved } from './support/board';
import { expect, test } from './support/browser-test';
import {
  choice,
  expectTotal,
  openLine,
  optionsField,
  savedOrder,
  startOrder,
  tile,
} from './support/order-form';

const changeToYen = (shop) => must(shop.patch('', { currency: 'JPY' }));

test('an order that waits offline arrives in the currency in which it was typed', async ({
  shop,
  network,
  openScreen,
}) => {
  await shop.menu({ name: 'Pizza' });
  const page = await openScreen('board', { origin: network.origin, allowsNetworkErrors: true });
  await startOrder(page, 'Pizza');
  network.fail('bad-gateway');
  await button(page, 'Save order').click();
  await button(page, 'Send when the connection is back').click();
  await changeToYen(shop);
  network.heal();
  await expect
    .poll(async () => (await must(shop.get('/board'))).orders)
    .toMatchObject([{ currency: 'EUR', total: 500 }]);
});

test('a draft keeps its currency, and the next order has the new one', async ({
  shop,
  openScreen,
}) => {
  await shop.menu({ name: 'Pizza' });
  const page = await openScreen();
  await startOrder(page, 'Pizza');
  await openLine(page, 'Pizza');
  await optionsField(page).pressSequentially('+ham 1.50\n\n');
  await changeToYen(shop);
  await page.reload();
  await button(page, 'New order').click();
  await expectTotal(page, '€6.50');
  await button(page, 'Save order').click();
  expect(await savedOrder(page, shop)).toMatchObject({ currency: 'EUR', total: 650 });
  await button(page, 'New order').click();
  await expectTotal(page, '¥0');
});

test('a dish added to an order in the old currency has its written price', async ({
  shop,
  openScreen,
}) => {
  const order = await shop.order();
  await changeToYen(shop);
  await shop.menu({
    name: 'Ramen',
    price: 9,
    modifiers: [{ name: 'egg', kind: 'ADD', unitPrice: 2 }],
  });
  const page = await openScreen(`board?order=${order.id}`);
  await button(page, 'Edit').click();
  await tile(page, 'Ramen').click();
  await choice(page, 'egg').click();
  await button(page, 'Save').click();
  await expectSaved(shop, order, {
    currency: 'EUR',
    items: [{ unitPrice: 500 }, { unitPrice: 900, modifiers: [{ unitPrice: 200 }] }],
    total: 1600,
  });
});
