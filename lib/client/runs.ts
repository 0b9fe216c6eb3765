import type { OrderListDto } from '@/lib/api/order';
import { pointOf } from '@/lib/domain/geo';
import { isFinished, ORDER_STATUSES } from '@/lib/domain/order-status';
import { compareStops, type Roads } from '@/lib/domain/runs';
import type { OrdersState } from './order-store';
import type { OrdersByStatus } from './order-view';
import { serverNow } from './server-clock';

export interface Runs {
  byRider: ReadonlyMap<string, OrderListDto[]>;
  /** Deliveries that nobody is down to take, the earliest promise first. */
  unassigned: OrderListDto[];
}

const NO_STOPS: OrderListDto[] = [];
const cache = new WeakMap<OrdersByStatus, Runs>();

function grouped(ordersByStatus: OrdersByStatus): Runs {
  const byRider = new Map<string, OrderListDto[]>();
  const unassigned: OrderListDto[] = [];
  for (const order of ORDER_STATUSES.filter((status) => !isFinished(status)).flatMap(
    (status) => ordersByStatus[status],
  )) {
    if (order.riderId) byRider.set(order.riderId, [...(byRider.get(order.riderId) ?? []), order]);
    else if (order.type === 'DELIVERY' && !order.courierName) unassigned.push(order);
  }
  for (const run of byRider.values()) run.sort(compareStops);
  return {
    byRider,
    unassigned: unassigned.sort((a, b) => a.promisedAt.localeCompare(b.promisedAt)),
  };
}

export function runsIn({ ordersByStatus }: OrdersState): Runs {
  const runs = cache.get(ordersByStatus) ?? grouped(ordersByStatus);
  cache.set(ordersByStatus, runs);
  return runs;
}

export function runOf(state: OrdersState, riderId: string): OrderListDto[] {
  return runsIn(state).byRider.get(riderId) ?? NO_STOPS;
}

export function roadsIn({ location }: OrdersState): Roads {
  return {
    restaurant: pointOf(location),
    paceSecondsPerKm: location.paceSecondsPerKm,
    nowMs: serverNow(),
  };
}
