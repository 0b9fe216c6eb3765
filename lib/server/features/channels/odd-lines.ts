import type { LineInput, NewOrder } from '@/lib/api/order-input';
import { nameOf } from './wire';

const valueOf = ({ quantity, unitPrice }: LineInput): number =>
  Math.round(quantity * (unitPrice ?? 0));

const isDiscount = (line: LineInput): boolean => valueOf(line) < 0;

function whole(line: LineInput): LineInput {
  if (Number.isInteger(line.quantity)) return line;
  const name = nameOf([`${line.quantity} ×`, line.name]);
  return { ...line, name, quantity: 1, unitPrice: valueOf(line) };
}

/** Shops' plugins sell by weight and give discounts as lines. Neither may keep an order from the cooks. */
export function withOddLinesFitted(order: NewOrder): NewOrder {
  return {
    ...order,
    items: order.items.filter((line) => !isDiscount(line)).map(whole),
    charges: [
      ...(order.charges ?? []),
      ...order.items
        .filter(isDiscount)
        .map((line) => ({ label: line.name, amount: valueOf(line) })),
    ],
  };
}
