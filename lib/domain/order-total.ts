import { percentOf, taxWithin } from './money';

interface PricedLine {
  quantity: number;
  unitPrice: number;
  modifiers: readonly { unitPrice: number }[];
}

export const CHARGE_KINDS = ['fee', 'discount', 'tax'] as const;

export interface Charge {
  label: string;
  amount: number;
  /** `fee` is the delivery fee. */
  kind?: (typeof CHARGE_KINDS)[number];
  /** A discount or tax with a rate follows the order through its edits. */
  percent?: number;
}

export interface Bill {
  items: readonly PricedLine[];
  charges: readonly { amount: number }[];
  tip: number;
}

function sum(amounts: number[]): number {
  return amounts.reduce((total, amount) => total + amount, 0);
}

export function lineTotal(line: PricedLine): number {
  const each = line.modifiers.reduce((sum, { unitPrice }) => sum + unitPrice, line.unitPrice);
  return line.quantity * each;
}

export function subtotalOf(items: readonly PricedLine[]): number {
  return sum(items.map(lineTotal));
}

function linesAndCharges({ items, charges }: Omit<Bill, 'tip'>): number {
  return subtotalOf(items) + sum(charges.map(({ amount }) => amount));
}

/** A voucher can make an order free, but never a debt to the customer, and never takes the tip. */
export function totalOf(bill: Bill): number {
  return Math.max(0, linesAndCharges(bill)) + bill.tip;
}

/** What must be shown beside the lines, charges and tip for them to add up to the total. */
export function adjustmentOf(order: Bill & { total: number }): number {
  return order.total - linesAndCharges(order) - order.tip;
}

/** An edit moves the total by exactly what it adds or takes off, so a sender's adjustment stays. */
export function totalAfterEdit(before: Bill & { total: number }, after: Bill): number {
  return Math.max(0, before.total + totalOf(after) - totalOf(before));
}

export function revenueOf({ total, tip }: { total: number; tip: number }): number {
  return Math.max(0, total - tip);
}

/** Works out the charges that have a rate: a discount on the dishes, then tax on all but the tip. */
export function withRates(items: readonly PricedLine[], charges: readonly Charge[]): Charge[] {
  const rated = (kind: Charge['kind'], base: number) => (charge: Charge) =>
    charge.kind === kind && charge.percent !== undefined
      ? { ...charge, amount: percentOf(base, charge.percent) }
      : charge;
  const discounted = charges.map(rated('discount', -Math.max(0, subtotalOf(items))));
  const untaxed = discounted.filter(({ kind }) => kind !== 'tax');
  return discounted.map(rated('tax', Math.max(0, linesAndCharges({ items, charges: untaxed }))));
}

export function includedTaxOf(order: {
  total: number;
  tip: number;
  includedTaxPercent: number | null;
}): number {
  return taxWithin(revenueOf(order), order.includedTaxPercent ?? 0);
}
