import type { OrderType } from './order-kinds';
import type { OrderStatus } from './order-status';

interface Waiting {
  displayNumber: string;
  status: OrderStatus;
  type: OrderType;
  promisedAt: Date | string;
  releaseAt: Date | string | null;
  riderId: string | null;
}

/** The numbers that customers and couriers wait for. What our own riders take is left out. */
export function pickupNumbersOf(
  orders: readonly Waiting[],
  type = '',
): { preparing: string[]; ready: string[] } {
  const waiting = orders
    .filter((order) => !order.releaseAt && !order.riderId && (!type || order.type === type))
    .sort((a, b) => +new Date(a.promisedAt) - +new Date(b.promisedAt));
  const numbers = (...statuses: OrderStatus[]): string[] =>
    waiting
      .filter(({ status }) => statuses.includes(status))
      .map(({ displayNumber }) => displayNumber);
  return { preparing: numbers('CONFIRMED', 'PREPARING'), ready: numbers('READY') };
}
