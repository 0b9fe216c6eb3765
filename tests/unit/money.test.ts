import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatMoney, MAX_AMOUNT, parseAmount, toDecimal } from '@/lib/domain/money';
import { adjustmentOf, lineTotal, totalOf } from '@/lib/domain/order-total';
import { changeDue } from '@/lib/domain/payment';

test.each([
  ['9.50', 'EUR', 950],
  ['9,5', 'EUR', 950],
  ['1.005', 'KWD', 1005],
  ['950', 'JPY', 950],
  ['-3', 'USD', -300],
  ['1,250', 'EUR', null],
  ['9.5', 'JPY', null],
  ['nine', 'EUR', null],
])('"%s" in %s is %s minor units', (text, currency, expected) => {
  expect(parseAmount(text, currency)).toBe(expected);
});

test('any amount survives being written and read', () => {
  const amounts = fc.integer({ min: -MAX_AMOUNT, max: MAX_AMOUNT });
  fc.assert(
    fc.property(amounts, fc.constantFrom('EUR', 'JPY', 'KWD'), (amount, currency) => {
      expect(parseAmount(toDecimal(amount, currency), currency)).toBe(amount);
    }),
    { seed: 1 },
  );
});

test('amounts show the decimals of their currency', () => {
  expect(formatMoney(2050, 'EUR', 'en')).toBe('€20.50');
  expect(formatMoney(2050, 'JPY', 'en')).toBe('¥2,050');
  expect(formatMoney(2050, 'KWD', 'en')).toContain('2.050');
});

test('the lines shown add up to a sender’s total that they do not explain', () => {
  const line = { quantity: 3, unitPrice: 333, modifiers: [] };
  const order = { items: [line], charges: [{ amount: -100 }], tip: 0, total: 900 };
  expect(lineTotal(line) - 100 + adjustmentOf(order)).toBe(900);
});

test('a voucher never makes a total negative', () => {
  expect(totalOf({ items: [], charges: [{ amount: -500 }], tip: 0 })).toBe(0);
  expect(totalOf({ items: [], charges: [{ amount: -500 }], tip: 100 })).toBe(100);
});

test('43.00 paid with 50.00 gives 7.00 change', () => {
  expect(changeDue({ amountDue: 4300, payment: { method: 'CASH', tendered: 5000 } })).toBe(700);
});
