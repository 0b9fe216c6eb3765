import type { NewOrder } from '@/lib/api/order-input';
import { totalOf } from '@/lib/domain/order-total';

/** What an order's lines, charges and tip come to. */
export function billOf({ items, charges, tip }: NewOrder): number {
  return totalOf({
    items: items.map(({ quantity, unitPrice, modifiers }) => ({
      quantity,
      unitPrice: unitPrice ?? 0,
      modifiers: (modifiers ?? []).map(({ unitPrice }) => ({ unitPrice: unitPrice ?? 0 })),
    })),
    charges: charges ?? [],
    tip: tip ?? 0,
  });
}
