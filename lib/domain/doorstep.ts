import { MAX_AMOUNT } from './money';
import { amountDueOf, changeDue, type Payable } from './payment';

export const DOOR_METHODS = ['CASH', 'CARD'] as const;
export type DoorMethod = (typeof DOOR_METHODS)[number];

/** A tip of this many minor units is believed however small the order: 100 euros, or 10,000 yen. */
const ALWAYS_BELIEVED = 10_000;

/** All that the doorstep can change of an order. */
export interface DoorMoney extends Payable {
  tip: number;
}

type Owed = Pick<Payable, 'total' | 'payment'> & { amountDue: number };

/** Anything more is taken for a slip of the thumb. */
export function maxTipFor(order: Owed): number {
  const believed = Math.max(ALWAYS_BELIEVED, order.total, changeDue(order));
  return Math.min(believed, MAX_AMOUNT - order.total);
}

/** Something was added to a prepaid order, and only the rider can say how it was paid for. */
export function hasBalance({ payment, amountDue }: Owed): boolean {
  return payment.method === 'PREPAID' && amountDue > 0;
}

/** How money is taken at the door unless the rider says otherwise. Null if nobody knows. */
export function usualDoorMethod({ payment, amountDue }: Owed): DoorMethod | null {
  if (payment.method === 'CASH' || payment.method === 'CARD') return payment.method;
  return payment.method === 'PREPAID' || amountDue === 0 ? 'CASH' : null;
}

/** The amount due rises by exactly the tip, since it is what the rider must account for. */
export function moneyAfterDoor(before: DoorMoney, tip: number, paidBy?: DoorMethod): DoorMoney {
  const amountDue = amountDueOf(before);
  if (tip === 0 && (!paidBy || amountDue === 0)) return before;
  const method = paidBy ?? usualDoorMethod({ ...before, amountDue });
  const { tendered } = before.payment;
  const isStillTendered =
    method === 'CASH' && before.payment.method === 'CASH' && (tendered ?? 0) >= amountDue + tip;
  return {
    total: before.total + tip,
    tip: before.tip + tip,
    payment: { method, tendered: isStillTendered ? tendered : null },
    amountPaid: before.total - amountDue || null,
  };
}
