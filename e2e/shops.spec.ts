import { must } from '../tests/support/api-client';
import { MOCK_CERTIFICATE } from '../tests/support/mock-service';
import { mockShop, SHOP_KEY, webhooksFor } from '../tests/support/mock-shop';
import { startServer } from '../tests/support/server-process';
import {
  connect,
  glovoOrder,
  justNow,
  metaData,
  shopifyOrder,
  wooOrder,
} from '../tests/support/vendors';
import { button, card, expectSaved } from './support/board';
import { test as base, expect, expectAccessible, PHONE } from './support/browser-test';

const test = base.extend({
  server: [
    async ({}, provide) => {
      const server = await startServer({ env: { NODE_EXTRA_CA_CERTS: MOCK_CERTIFICATE } });
      await provide(server);
      await server.remove();
    },
    { scope: 'worker' },
  ],
});

const TABLET = { hasTouch: true };

test('an owner tests a shop whose host drops the key’s header, and it is polled and told', async ({
  shop,
  openScreen,
}, testInfo) => {
  const site = await mockShop({ protocol: 'https', dropsAuthorization: true });
  site.orders = [wooOrder(justNow())];
  const woo = await connect(shop, 'woocommerce');
  site.webhooks = webhooksFor(woo, 'disabled');
  await must(shop.patch(`/channels/${woo.id}`, { apiUrl: site.origin, apiKey: SHOP_KEY }));

  const page = await openScreen('settings/channels', TABLET);
  await expect(page.getByText('A webhook of My woocommerce is switched off')).toBeVisible();
  await button(page, 'Open').tap();
  await button(page, 'Test connection').tap();
  await expect(page.getByText('The shop takes the key. Its host drops')).toBeVisible();
  await expect(page.getByText('Not active: Order created, Order updated.')).toBeVisible();
  await page.screenshot({ path: testInfo.outputPath('test.png') });
  site.webhooks = webhooksFor(woo, 'active');
  await button(page, 'Test connection').tap();
  await expect(page.getByText('are active.')).toBeVisible();

  await shop.advance((await woo.orders())[0], 'CANCELLED');
  const told = () => site.requests.filter(({ method, url }) => method === 'PUT' && url.search);
  await expect.poll(told, { timeout: 30_000 }).toMatchObject([{ body: '{"status":"cancelled"}' }]);
});

test('an unclear date and payment show on the card, until the owner says how to read them', async ({
  shop,
  openScreen,
}, testInfo) => {
  const woo = await connect(shop, 'woocommerce');
  await woo.send(
    'order.created',
    wooOrder({
      ...justNow(),
      ...metaData({ fecha_de_entrega: '14/03/2036', tramo: '20:30 - 21:00' }),
      payment_method: 'tpv',
      payment_method_title: 'Datáfono del repartidor (solo Visa y Mastercard)',
    }),
  );
  const [order] = await woo.orders();
  const board = await openScreen('board', TABLET);
  await expect(card(board, order)).toContainText(
    'Check when it is wantedfecha_de_entrega: 14/03/2036',
  );
  await expect(card(board, order)).toContainText('Check payment: €12.50 · Datáfono del repartidor');
  await board.screenshot({ path: testInfo.outputPath('unclear.png') });

  const page = await openScreen('settings/channels', TABLET);
  await button(page, 'Open').tap();
  await page.getByLabel('Datáfono').selectOption('Card at the door');
  await button(page, 'Use these marks').tap();
  await page.getByLabel('Field with the day').selectOption('fecha_de_entrega');
  await page.getByLabel('Field with the time').selectOption('tramo');
  await expect(page.getByRole('dialog')).toContainText(/Delivery · Fri,? 14 Mar 2036, 20:30/);
  await expectAccessible(page);
  await button(page, 'Use these fields').tap();
  await page.screenshot({ path: testInfo.outputPath('picked.png') });
  await expect(card(board, order)).toContainText(/14 Mar 2036, 20:30.*Collect €12.50 by card/);
  await expect(card(board, order)).not.toContainText('Check');
});

test('the counter and the rider are told what is due, and staff can correct it', async ({
  shop,
  openScreen,
  device,
}, testInfo) => {
  const [shopify, glovo] = [await connect(shop, 'shopify'), await connect(shop, 'glovo')];
  await shopify.send(
    'orders/create',
    shopifyOrder({
      financial_status: 'partially_paid',
      total_outstanding: '7.50',
      payment_gateway_names: ['gift_card', 'Cash on Delivery (COD)'],
    }),
  );
  const [order] = await shopify.orders();
  await glovo.send('dispatched', glovoOrder());
  const rider = await shop.rider();
  await shop.assign(order, rider);
  const [board, phone] = [await openScreen('board', TABLET), await device(PHONE)];
  await phone.goto(rider.link);
  await expect(board.getByText('Take €23.00 from the courier')).toBeVisible();
  await expect(phone.getByText('Collect €7.50 in cash')).toBeVisible();

  await card(board, order).getByText('Collect €7.50').tap();
  await expect(board.getByRole('dialog')).toContainText('Paid in advance€11.50');
  await board.screenshot({ path: testInfo.outputPath('bill.png') });
  await button(board, 'Edit').tap();
  await board.getByLabel('Paid in advance').fill('15');
  await board.screenshot({ path: testInfo.outputPath('form.png') });
  await button(board, 'Save').tap();
  await expectSaved(shop, order, { total: 1900, amountDue: 400 });
  await expect(phone.getByText('Collect €4.00 in cash')).toBeVisible();
});
