import { parseAmount } from './money';
import type { ModifierKind } from './order-kinds';

export interface Modifier {
  name: string;
  kind: ModifierKind;
  unitPrice: number;
}

/** Reads "no onion", "sin cebolla", "+cheese 1.00" or "large". */
export function parseModifier(text: string, currency: string): Modifier | null {
  const [, removal, addition, rest = ''] =
    /^(?:(-|(?:no|without|sin)\s)|(\+|(?:add|extra|con)\s))?\s*(.*)$/is.exec(text.trim()) ?? [];
  const [, label, price = ''] = /^(.*\S)\s+(\+\d[\d.,]*|\d+[.,]\d+)$/.exec(rest) ?? [];
  const unitPrice = parseAmount(price.replace('+', ''), currency);
  const name = unitPrice === null ? rest : label;
  if (!name) return null;
  return {
    name,
    kind: removal ? 'REMOVE' : addition ? 'ADD' : 'CHOICE',
    unitPrice: unitPrice ?? 0,
  };
}

export function parseModifiers(text: string, currency: string): Modifier[] {
  // A comma before a digit is a decimal comma.
  return text.split(/;|,(?!\d)/).flatMap((part) => parseModifier(part, currency) ?? []);
}
