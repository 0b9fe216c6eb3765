import fc from 'fast-check';
import { expect } from 'vitest';
import { must } from '../../support/api-client';
import { importedMenu } from '../../support/imports';
import { menuOf } from '../../support/menus';
import { test } from '../../support/server-test';
import { openShop } from '../../support/shop';

const NAMES = [
  'Total',
  '=1+1',
  '-Ñ, "x"; y',
  '__proto__',
  '007',
  '12"',
  'no ham 1.50',
  '李\n🍕',
  'M',
];
const name = fc.constantFrom(...NAMES);
const maybe = (value) => fc.option(value, { freq: 2 });
const price = fc.integer({ min: 0, max: 20_000 });
const signed = fc.integer({ min: -2000, max: 2000 });
const kind = fc.constantFrom('ADD', 'REMOVE', 'CHOICE');
const list = (fields, minLength = 0) =>
  fc.uniqueArray(fc.record({ name, ...fields }), {
    selector: (one) => one.name,
    minLength,
    maxLength: 4,
  });

const pricesBySize = fc.array(fc.tuple(name, signed), { maxLength: 3 }).map(Object.fromEntries);
const group = fc.record({
  name: fc.constantFrom('Total', 'Sauce'),
  min: fc.nat(1),
  max: maybe(fc.constant(4)),
  options: list({ kind, unitPrice: signed, pricesBySize, isDefault: fc.boolean() }, 1),
});
const dishes = list(
  {
    price,
    category: maybe(name),
    station: maybe(name),
    sku: maybe(name),
    prepMinutes: maybe(fc.integer({ min: 1, max: 60 })),
    sizes: list({ price }),
    modifiers: list({ kind, unitPrice: signed }),
    offers: fc.shuffledSubarray([0, 1, 2]),
  },
  1,
);

/** The menu without its ids, which differ between locations. */
function contentOf({ items, optionGroups }) {
  const bare = (thing) => JSON.stringify(thing, (key, value) => (key === 'id' ? undefined : value));
  const groups = new Map(optionGroups.map((one) => [one.id, bare(one)]));
  return [
    items.map((dish) =>
      bare({ ...dish, optionGroupIds: dish.optionGroupIds.map((id) => groups.get(id)) }),
    ),
    [...groups.values()].sort(),
  ];
}

test.for([
  ['EUR', 'dot'],
  ['JPY', 'dot'],
  ['KWD', 'comma'],
])(
  'a menu in %s exports with a decimal %s, and imports back whole',
  { timeout: 120_000 },
  async ([currency, decimal], { owner }) => {
    const roundTrip = fc.asyncProperty(
      fc.array(group, { maxLength: 3 }),
      dishes,
      async (groups, items) => {
        const [shop, empty] = [
          await openShop(owner, { currency }),
          await openShop(owner, { currency }),
        ];
        const [groupIds, dishIds] = [[], []];
        for (const one of groups) groupIds.push((await must(shop.post('/option-groups', one))).id);
        for (const { offers, ...dish } of items) {
          const optionGroupIds = offers.flatMap((index) => groupIds[index] ?? []);
          dishIds.push((await must(shop.post('/menu', { ...dish, optionGroupIds }))).id);
        }
        await must(shop.put('/menu-order', { dishIds }));
        const menu = await menuOf(shop);
        const { bytes } = await shop.get(`/exports/menu.csv?decimal=${decimal}`);
        expect(String(bytes)).not.toMatch(/[,;]"?=/);

        expect(await importedMenu(empty, bytes)).toMatchObject({
          problems: [],
          ignoredColumns: [],
        });
        expect(contentOf(await menuOf(empty))).toEqual(contentOf(menu));
        expect(await importedMenu(shop, bytes)).toMatchObject({ created: 0, problems: [] });
        expect(await menuOf(shop)).toEqual(menu);
      },
    );
    await fc.assert(roundTrip, {
      seed: 14 + currency.charCodeAt(0),
      numRuns: 3,
      endOnFailure: true,
    });
  },
);
