import type { DoorMoney } from '@/lib/domain/doorstep';
import type { Change } from '../../platform/context';
import type { HistoryEntry } from '../../platform/db/client';
import type { OrderUpdate } from './change-order';

export function doorMoneyColumns({ total, tip, payment, amountPaid }: DoorMoney): OrderUpdate {
  return {
    total: BigInt(total),
    tip: BigInt(tip),
    paymentMethod: payment.method,
    tendered: payment.tendered === null ? null : BigInt(payment.tendered),
    amountPaid: amountPaid === null ? null : BigInt(amountPaid),
  };
}

/** The money that the order had before the rider's word at the door, which is a `doorstep` entry. */
export function moneyBeforeDoor({ before }: HistoryEntry): DoorMoney {
  return before as unknown as DoorMoney;
}

/**
 * Takes back what the rider said at the door, along with the delivery. A delivered order cannot be
 * edited, so the money that is put back overwrites nobody's change.
 */
export async function undoDoorstep({ tx }: Change, history: HistoryEntry[]): Promise<OrderUpdate> {
  const entry = history.findLast(({ type, undone }) => type === 'doorstep' && !undone);
  if (!entry) return {};
  await tx.historyEntry.updateMany({
    where: { orderId: entry.orderId, type: { in: ['doorstep', 'photo', 'photo_missing'] } },
    data: { undone: true },
  });
  return doorMoneyColumns(moneyBeforeDoor(entry));
}
