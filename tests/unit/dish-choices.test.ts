import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dishesOf } from '@/lib/client/dishes';
import { sameAgain } from '@/lib/client/draft-lines';
import {
  defaultsOf,
  isChosen,
  unmetIn,
  withModifier,
  withOption,
  withoutOption,
  withSize,
} from '@/lib/domain/dish-choices';
import { optionPrice, sizeOf } from '@/lib/domain/menu';

const option = (name, more) => ({
  id: name,
  name,
  kind: 'ADD',
  unitPrice: 100,
  pricesBySize: { Large: 150 },
  isDefault: false,
  soldOutUntil: null,
  ...more,
});
const free = { kind: 'CHOICE', unitPrice: 0, pricesBySize: {} };
const [pizza] = dishesOf({
  items: [
    {
      id: 'p',
      name: 'Pizza',
      sku: null,
      price: 800,
      modifiers: [],
      optionGroupIds: ['left', 'right', 'drink'],
      sizes: [
        { name: 'Small', price: 800 },
        { name: 'Large', price: 1200 },
      ],
    },
  ],
  optionGroups: [
    {
      id: 'left',
      name: 'Left',
      min: 0,
      max: null,
      options: [option('Ham'), option('Basil', { isDefault: true })],
    },
    { id: 'right', name: 'Right', min: 0, max: null, options: [option('Ham')] },
    {
      id: 'drink',
      name: 'Drink',
      min: 1,
      max: 1,
      options: [option('Small', free), option('Large', free)],
    },
  ],
});
const options = pizza.groups.flatMap((group) => group.options);
const [ham, basil] = options;
const wording = ({ modifiers }) => modifiers.map(({ kind, name }) => `${kind} ${name}`);

test('an option that reads like another, or like a size, names its group', () => {
  expect(options.map(({ name }) => name)).toEqual([
    'Ham (Left)',
    'Basil',
    'Ham (Right)',
    'Small (Drink)',
    'Large (Drink)',
  ]);
});

test('a default that is taken off is spelled out, until it is put back', () => {
  const without = withoutOption(defaultsOf(pizza, 0), basil);
  expect(wording(without)).toEqual(['REMOVE Basil']);
  expect(wording(withOption(pizza, without, basil))).toEqual(['ADD Basil']);
});

test('typing does what tapping would', () => {
  const typed = [
    { name: 'small', kind: 'CHOICE', unitPrice: 0 },
    { name: 'large', kind: 'CHOICE', unitPrice: 0 },
    { name: 'basil', kind: 'REMOVE', unitPrice: 0 },
  ].reduce((chosen, modifier) => withModifier(pizza, chosen, modifier), defaultsOf(pizza, 0));
  expect(wording(typed)).toEqual(['CHOICE Large', 'REMOVE basil']);
  expect(typed.unitPrice).toBe(1200);
  expect(unmetIn(pizza, typed).name).toBe('Drink');
});

test('whatever is tapped in whatever order, there is one size and each option costs what it does in it', () => {
  const taps = fc.array(fc.constantFrom(...pizza.sizes, ...options), { maxLength: 20 });
  const property = fc.property(taps, (tapped) => {
    let chosen = defaultsOf(pizza, 0);
    for (const tap of tapped) {
      if (pizza.sizes.includes(tap)) chosen = withSize(pizza, chosen, tap);
      else
        chosen = isChosen(chosen, tap)
          ? withoutOption(chosen, tap)
          : withOption(pizza, chosen, tap);
    }
    const size = tapped.findLast((tap) => pizza.sizes.includes(tap));
    const picked = options.filter((each) => isChosen(chosen, each));
    expect(sizeOf(pizza, chosen.modifiers)).toBe(size);
    expect(chosen.unitPrice).toBe(size?.price ?? 800);
    expect(picked.filter(({ kind }) => kind === 'CHOICE').length).toBeLessThan(2);
    expect(chosen.modifiers.filter(({ kind }) => kind !== 'REMOVE')).toHaveLength(
      picked.length + (size ? 1 : 0),
    );
    expect(chosen.modifiers.reduce((sum, { unitPrice }) => sum + unitPrice, 0)).toBe(
      picked.reduce((sum, each) => sum + optionPrice(each, size), 0),
    );
  });
  fc.assert(property, { seed: 14 });
});

test('“Same again” has today’s prices, and marks what today’s menu cannot price', () => {
  const line = (name, unitPrice, ...modifiers) => ({
    name,
    sku: null,
    quantity: 2,
    notes: null,
    unitPrice,
    modifiers,
  });
  const large = { name: 'Size: Large', kind: 'CHOICE', unitPrice: 300 };
  const items = [
    line('pizza', 700, large, { name: ham.name, kind: 'ADD', unitPrice: 90 }),
    line('Pizza', 700, large, { name: 'Truffle', kind: 'ADD', unitPrice: 400 }),
    line('Gone', 500),
  ];
  expect(sameAgain({ items, currency: 'EUR' }, [pizza], 'EUR')).toMatchObject([
    {
      name: 'Pizza',
      quantity: '2',
      price: '12.00',
      modifiers: [{ name: 'Large', unitPrice: 0 }, { unitPrice: 150 }],
      repeat: 'priced',
    },
    { price: '12.00', modifiers: [{ name: 'Large' }, { unitPrice: 400 }], repeat: 'oldPrice' },
    { name: 'Gone', price: '5.00', repeat: 'oldPrice' },
  ]);
});
