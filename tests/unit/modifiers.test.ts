import { expect, test } from 'vitest';
import { parseModifier } from '@/lib/domain/modifiers';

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
