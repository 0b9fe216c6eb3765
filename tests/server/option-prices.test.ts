import { expect } from 'vitest';
import { must } from '../support/api-client';
import { test } from '../support/server-test';

test('an imported option has its price, and one that cannot be read is a problem by row', async ({
  shop,
}) => {
  const file =
    'name,price,options\nPizza,9.00,+ham $1.50; +olives 1; size 12\nPasta,8.00,+ham 1.505';
  expect(await must(shop.post('/menu-imports', file))).toMatchObject({
    created: 1,
    problems: [{ row: 3 }],
  });
  const { items } = await must(shop.get('/menu'));
  expect(items).toMatchObject([
    { modifiers: [{ unitPrice: 150 }, { unitPrice: 100 }, { unitPrice: 0 }] },
  ]);
});
