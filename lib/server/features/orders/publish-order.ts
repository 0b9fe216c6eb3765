import type { OrderListDto } from '@/lib/api/order';
import type { Change } from '../../platform/context';
import type { Order } from '../../platform/db/client';
import { toOrderDto } from './order-view';

export interface OrderNews {
  /** Null for a new order. */
  before: OrderListDto | null;
  order: OrderListDto;
  /** The channel that it came by, if any. */
  channelId: string | null;
}

/** Runs inside the order's transaction, so it may write rows and queue jobs but call nothing outside. */
export type OrderReaction = (change: Change, news: OrderNews) => Promise<void>;

declare module '../../platform/context' {
  interface App {
    /** Listed in `lib/server/app.ts`. */
    orderReactions: OrderReaction[];
  }
}

/** Tells screens of an order's new state, and then every feature that reacts to orders. */
export async function publishOrder(
  change: Change,
  before: Order | null,
  after: Order,
): Promise<void> {
  const order = toOrderDto(after);
  // This goes first. The order was saved with the next seq, and screens ignore it under any other.
  change.publish({ type: 'order', data: order });
  const news = { before: before && toOrderDto(before), order, channelId: after.channelId };
  for (const react of change.app.orderReactions) await react(change, news);
}
