import { expect, test } from 'vitest';
import { allDayOf } from '@/components/kitchen/all-day';
import { readSize } from '@/lib/domain/line-size';

const choices = (...names) => names.map((name) => ({ name, kind: 'CHOICE' }));
const sizes = (...names) => names.map((name) => ({ name, price: 900 }));
const line = (quantity, name, ...names) => ({ quantity, name, modifiers: choices(...names) });
const MENU = [{ name: 'Margherita', sku: 'P-1', sizes: sizes('Small', 'Large', 'Party') }];

const rows = (...lines) =>
  allDayOf(lines, MENU).map(({ name, size, quantity, specials }) => [
    name,
    size,
    quantity,
    specials,
  ]);

test.for([
  [['Large'], 'Large', false],
  [['Size: Large'], 'Large', false],
  [['Pizza size: For two'], 'For two', false],
  [['Tamaño: Mediana', 'Masa: Fina'], 'Mediana', true],
  [['Thin / Large'], 'Large', true],
  [['pequeña'], 'pequeña', false],
  [['12"'], '12"', false],
  [['Large (14 inch)'], 'Large (14 inch)', false],
  [['1.5 l'], '1.5 l', false],
  [['Spice: Medium'], null, true],
  [['medium rare'], null, true],
  [['large fries'], null, true],
  [[], null, false],
])('without the menu, %j is the size %s', ([names, size, hasOtherModifiers]) => {
  expect(readSize(choices(...names), [])).toEqual({ size, hasOtherModifiers });
});

test('only a choice is a size', () => {
  expect(readSize([{ name: 'Large', kind: 'ADD' }], sizes('Large')).size).toBeNull();
});

test('a dish’s own size wins over a word that looks like one, and may hold a slash', () => {
  expect(readSize(choices('Medium', 'party'), sizes('Party')).size).toBe('Party');
  expect(readSize(choices('Half / 6 pcs'), sizes('Half / 6 pcs'))).toEqual({
    size: 'Half / 6 pcs',
    hasOtherModifiers: false,
  });
});

test('each size is counted once however it was written, and a dish’s sizes stay together', () => {
  expect(
    rows(
      line(1, 'Margherita', 'Small'),
      line(2, 'Fries'),
      line(1, 'margherita', 'Size: large'),
      line(2, 'Margherita', 'Large', 'Thin'),
    ),
  ).toEqual([
    ['Margherita', 'Large', 3, 2],
    ['Margherita', 'Small', 1, 0],
    ['Fries', null, 2, 0],
  ]);
});

test('a line without a size is not counted as any, and a shop’s line finds its sizes by SKU', () => {
  expect(
    rows(line(3, 'Margherita'), line(2, 'Margherita', 'Large'), {
      ...line(1, 'Pizza M', 'Party'),
      sku: 'P-1',
    }),
  ).toEqual([
    ['Margherita', null, 3, 0],
    ['Margherita', 'Large', 2, 0],
    ['Pizza M', 'Party', 1, 0],
  ]);
});
