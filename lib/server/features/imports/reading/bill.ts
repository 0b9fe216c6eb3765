import type { NewOrder } from '@/lib/api/order-input';
import { totalOf } from '@/lib/domain/order-total';

/** What an order's lines and charges come to. */
export function billOf({ items, charges }: NewOrder): number {
  return totalOf({
    items: items.map(({ quantity, unitPrice, modifiers }) => ({
      quantity,
      unitPrice: unitPrice ?? 0,
      modifiers: (modifiers ?? []).map(({ unitPrice }) => ({ unitPrice: unitPrice ?? 0 })),
    })),
    charges: charges ?? [],
  });
}
