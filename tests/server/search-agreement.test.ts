import fc from 'fast-check';
import { expect, inject } from 'vitest';
import { searchTextOf } from '@/lib/domain/search';
import { linesFrom } from '@/lib/server/features/orders/order-lines';
import { buildSearchIndex } from '@/lib/server/features/search/build-index';
import { systemScope } from '@/lib/server/platform/write/scope';
import { must } from '../support/api-client';
import { buryOrders, listed, matching, storeOrders } from '../support/search';
import { test } from '../support/server-test';
import { openShop } from '../support/shop';

const WORDS = [
  ...['José', 'Peña', 'Ibáñez', 'Straße', 'İpek', 'ΟΔΥΣΣΕΑΣ', 'Дмитрий', 'محمد', 'สมชาย', '김민준'],
  ...[
    '王小明',
    '寿司',
    '𠮷田',
    '🍕',
    'a🍕b',
    "O'Brien",
    '"quoted"',
    '100%',
    'a_b',
    'back\\slash',
    'ﬁne',
  ],
  ...['AND', 'OR', 'NOT', 'NEAR(a b)', 'text:x', 'pi*', '^top', '-minus', 'q', 'qq', 'zq12', 'aqb'],
  ...[
    'Margherita',
    'Burger',
    'Marita',
    'pizza',
    'pizza',
    'pizza',
    'x',
    'de',
    '12',
    '#12',
    '600123456',
  ],
];
const word = fc.constantFrom(...WORDS);
const phrase = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join(' '));
const part = fc
  .tuple(word, fc.nat(3), fc.integer({ min: 1, max: 7 }))
  .map(([text, start, length]) => [...text].slice(start, start + length).join('') || text);
const NUMBERS = ['12', '1', '120', '1-2', 'A 7', '—'];
const PHONES = ['600 123 456', '+34 600 123 456', '0600123457', null];

/** Many share an hour or an instant, and some lie at the ends of months and years. */
const time = fc
  .tuple(
    fc.constantFrom(
      '2001-01-01',
      '2023-06-15',
      '2024-12-31T23:00Z',
      '2025-02-28T23:30Z',
      '2025-11-03',
    ),
    fc.nat(12),
  )
  .map(([start, steps]) => new Date(Date.parse(start) + steps * 600_000));

const order = fc
  .record({
    name: phrase,
    dish: phrase,
    displayNumber: fc.constantFrom(...NUMBERS),
    phone: fc.constantFrom(...PHONES),
    placedAt: time,
    status: fc.constantFrom('DELIVERED', 'DELIVERED', 'CANCELLED'),
  })
  .map(({ name, dish, phone, ...columns }) => {
    const items = linesFrom([{ name: dish, quantity: 1 }], []);
    const rest = { externalId: null, customer: { name, phone }, address: { text: null }, items };
    return {
      ...columns,
      items,
      businessDay: columns.placedAt.toISOString().slice(0, 10),
      searchText: searchTextOf({ ...columns, ...rest }),
    };
  });

const bound = time.chain((at) => fc.constantFrom(at.toISOString(), at.toISOString().slice(0, 10)));
const query = fc.record(
  {
    q: fc.oneof(
      {
        weight: 5,
        arbitrary: fc
          .array(fc.oneof(word, part), { minLength: 1, maxLength: 3 })
          .map((words) => words.join(' ')),
      },
      fc.constantFrom(
        ...NUMBERS.map((number) => `#${number}`),
        ...PHONES.filter(Boolean),
        'margerita',
      ),
    ),
    limit: fc.constantFrom(7, 30, 100),
    status: fc.constant('CANCELLED'),
    from: bound,
    to: bound,
  },
  { requiredKeys: ['q', 'limit'] },
);

test('the index finds exactly what reading every order finds', async ({ app, owner, shop }) => {
  const { id } = shop.location;
  const orders = fc.sample(order, { seed: 17, numRuns: 400 });
  await storeOrders(app, (await openShop(owner)).location.id, orders.slice(0, 50));
  await storeOrders(app, id, orders.slice(0, 200));
  await buildSearchIndex(app);
  await storeOrders(app, id, orders.slice(200));
  await buryOrders(app, id);
  if (inject('engine') === 'sqlite') await app.db.$executeRaw`VACUUM`;
  expect(await must(shop.get('/search-index'))).toEqual({ state: 'ready', percent: 100 });

  const rows = await app.db.order.findMany({ where: { locationId: id } });
  let hits = 0;
  const agrees = async (asked) => {
    const expected = matching(rows, asked);
    expect(await listed(systemScope(app, shop.location), asked), JSON.stringify(asked)).toEqual(
      expected,
    );
    if (expected.length > 0) hits++;
  };
  await fc.assert(fc.asyncProperty(query, agrees), { seed: 17, numRuns: 80 });
  expect(hits).toBeGreaterThan(25);
  for (const q of new Set(WORDS)) await agrees({ q, limit: 100 });
  for (const { items } of orders.slice(0, 5)) await agrees({ dish: items[0].name, q: 'a' });
});
