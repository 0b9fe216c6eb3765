import { expect, test } from 'vitest';
import { hasUnclearPrice, parseModifier, parseModifiers } from '@/lib/domain/modifiers';

test.each([
  ['no onion', 'REMOVE', 'onion', 0],
  ['Sin cebolla', 'REMOVE', 'cebolla', 0],
  ['+cheese 1.00', 'ADD', 'cheese', 100],
  ['extra queso +1,5', 'ADD', 'queso', 150],
  ['noodles', 'CHOICE', 'noodles', 0],
  ['size 12', 'CHOICE', 'size 12', 0],
])('"%s" is %s %s at %i', (text, kind, name, unitPrice) => {
  expect(parseModifier(text, 'EUR')).toEqual({ kind, name, unitPrice });
});

test.each([
  ...[
    '$1.50',
    '1,50 €',
    '€1.50',
    '€ 1.5',
    '1.50€',
    '(+€1.50)',
    '- 1.50',
    'EUR 1.50',
    '1.50 eur',
    '1,50 euros',
  ].map((price) => [`+ham ${price}`, 'EUR', 'ham', 150]),
  ['+ham: 1.50', 'EUR', 'ham', 150],
  ['+ham+1', 'EUR', 'ham', 100],
  ['+olives 1', 'EUR', 'olives', 100],
  ['extra olives 1', 'EUR', 'olives', 100],
  ['+2 eggs 1', 'EUR', '2 eggs', 100],
  ['+sauce BBQ .50', 'EUR', 'sauce BBQ', 50],
  ['+caviar 1.250,00', 'EUR', 'caviar', 125000],
  ['large $2', 'USD', 'large', 200],
  ['large +2', 'EUR', 'large', 200],
  ['size 12 1.50', 'EUR', 'size 12', 150],
  ['no cheese -0.50', 'EUR', 'cheese', -50],
  ['+ham 12 zł', 'PLN', 'ham', 1200],
  ['+egg 150', 'JPY', 'egg', 150],
  ['+egg ¥1,500', 'JPY', 'egg', 1500],
  ['+卵 １５０円', 'JPY', '卵', 150],
  ['+trứng 15.000đ', 'VND', 'trứng', 15000],
  ['+جبن 0.250', 'KWD', 'جبن', 250],
  ['+cheese KD 1,250', 'KWD', 'cheese', 1250],
  ['+cheese 1', 'KWD', 'cheese', 1000],
])('"%s" in %s is %s at %i', (text, currency, name, unitPrice) => {
  expect(parseModifier(text, currency)).toMatchObject({ name, unitPrice });
});

test.each([
  'size 12',
  '7 up',
  '12',
  'cola 1.5l',
  'wine 0.75 l',
  '+2 eggs',
  '+7 up',
  '+eggs x2',
  '+eggs x 2',
  '+cola 1.5 l',
  '+vitamin B12',
  '+sauce no. 5',
  'serves 2-3',
])('the number in "%s" is part of its name', (text) => {
  expect(parseModifier(text, 'EUR')).toMatchObject({ name: text.replace('+', ''), unitPrice: 0 });
});

test.each([
  ...[
    '+ham 1.505',
    '+ham 1,250',
    '+ham 1.5.0',
    '+ham 1.5o',
    '+ham $',
    '+ham 50p',
    '+ham 1 500',
    '+ham 1.50 each',
    '+ham 2 USD',
    '+ham USD 1.50',
    '+1.50 ham',
    '+1.50',
    '$2 large',
    '+ham $1 $2',
    '+ham 99999999999999',
    '+جبن ١٫٥٠',
  ].map((text) => [text, 'EUR']),
  ['+egg 1.50', 'JPY'],
  ['+cheese 0.2505', 'KWD'],
])('"%s" in %s is neither priced nor free', (text, currency) => {
  expect(hasUnclearPrice(parseModifier(text, currency))).toBe(true);
});

test('a list is split at its commas, but not inside a price', () => {
  expect(
    parseModifiers('+ham 1,50 €, +olives 1; size 12,', 'EUR').map(({ unitPrice }) => unitPrice),
  ).toEqual([150, 100, 0]);
});
