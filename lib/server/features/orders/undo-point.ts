import type { OrderStatus } from '@/lib/domain/order-status';
import type { Order } from '../../platform/db/client';
import type { Entry } from './change-order';

/** What a move can overwrite, kept with its history entry for an undo to put back. */
export type UndoPoint = Pick<
  Order,
  'rank' | 'alert' | 'deliveryProblem' | 'redelivery' | 'stopNumber'
> & {
  /** It was kept from the cooks until its time. */
  wasScheduled: boolean;
  /** The lines whose ticks made the move. */
  tickedLineIds: string[];
};

export function moveEntry(row: Order, to: OrderStatus, tickedLineIds: string[] = []): Entry {
  const { rank, alert, deliveryProblem, redelivery, stopNumber } = row;
  const wasScheduled = row.releaseAt !== null;
  return {
    type: 'moved',
    from: row.status,
    to,
    courierNameBefore: row.courierName,
    riderIdBefore: row.riderId,
    before: {
      rank,
      alert,
      deliveryProblem,
      redelivery,
      stopNumber,
      wasScheduled,
      tickedLineIds,
    } satisfies UndoPoint,
  };
}
