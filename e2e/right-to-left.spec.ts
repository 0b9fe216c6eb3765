import { button, card } from './support/board';
import { expect, test } from './support/browser-test';
import { expectLeftToRight } from './support/reading-order';

const [SHAWARMA, FALAFEL, RIDER, PARTNER, STREET] = ['شاورما', 'פלאפל', 'محمد', 'طلبات', 'النيل'];
const ORDER = {
  partnerName: PARTNER,
  address: { text: `${STREET} 47 B` },
  items: [
    { name: SHAWARMA, quantity: 2 },
    { name: FALAFEL, quantity: 3 },
  ],
};

test('the history keeps each quantity with its dish, and the partner before the rider', async ({
  shop,
  openScreen,
}) => {
  const order = await shop.assign(await shop.order('READY', ORDER), await shop.rider(RIDER));
  const row = card(await openScreen('history'), order);
  await expectLeftToRight(row.getByText('2× '), ['2', SHAWARMA, '3', FALAFEL]);
  await expectLeftToRight(row, [PARTNER, RIDER]);
});

test('dispatch shows an address in its own direction, and the timeline dishes in their order', async ({
  shop,
  openScreen,
}) => {
  const order = await shop.order('PREPARING', ORDER);
  await expectLeftToRight(card(await openScreen('dispatch'), order).getByText(STREET), [
    'B',
    '47',
    STREET,
  ]);
  await expectLeftToRight(card(await openScreen('timeline'), order).first(), [SHAWARMA, FALAFEL]);
});

test('the menu keeps a station apart from its minutes, and an option from its kind', async ({
  shop,
  openScreen,
}) => {
  const modifiers = [{ name: `2 ${FALAFEL}`, kind: 'ADD', unitPrice: 0 }];
  await shop.menu({
    name: 'Wrap',
    category: FALAFEL,
    station: SHAWARMA,
    prepMinutes: 12,
    modifiers,
  });
  const page = await openScreen('settings/menu');
  await expectLeftToRight(page.getByRole('listitem').filter({ hasText: 'Wrap' }), [
    SHAWARMA,
    '12',
    'min',
  ]);
  await button(page, 'Edit Wrap').click();
  await expect(page.getByLabel('Option 1', { exact: true })).toHaveCSS('direction', 'rtl');
});

test('an import keeps its figures apart from the file’s name and its dishes', async ({
  openScreen,
}) => {
  const page = await openScreen('settings/import');
  const buffer = Buffer.from(`order,item,quantity\nA,${SHAWARMA},2\nA,${FALAFEL},3`);
  await page
    .getByLabel('Drop a file')
    .setInputFiles({ name: PARTNER, mimeType: 'text/csv', buffer });
  await expectLeftToRight(page.getByRole('row'), ['2', SHAWARMA, '3', FALAFEL]);
  await expectLeftToRight(page.getByRole('status').filter({ hasText: PARTNER }), [
    PARTNER,
    '1',
    'new',
  ]);
});
