interface PricedLine {
  quantity: number;
  unitPrice: number;
  modifiers: readonly { unitPrice: number }[];
}

export interface Bill {
  items: readonly PricedLine[];
  charges: readonly { amount: number }[];
}

export function lineTotal(line: PricedLine): number {
  const each = line.modifiers.reduce((sum, { unitPrice }) => sum + unitPrice, line.unitPrice);
  return line.quantity * each;
}

function sumOf({ items, charges }: Bill): number {
  const lines = items.reduce((sum, line) => sum + lineTotal(line), 0);
  return charges.reduce((sum, { amount }) => sum + amount, lines);
}

/** A voucher can make an order free, but never a debt to the customer. */
export function totalOf(bill: Bill): number {
  return Math.max(0, sumOf(bill));
}

/** What must be shown beside the lines and charges for them to add up to the total. */
export function adjustmentOf(order: Bill & { total: number }): number {
  return order.total - sumOf(order);
}

/** An edit moves the total by exactly what it adds or takes off, so a sender's adjustment stays. */
export function totalAfterEdit(before: Bill & { total: number }, after: Bill): number {
  return Math.max(0, before.total + totalOf(after) - totalOf(before));
}
