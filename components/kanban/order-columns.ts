import { isFinished, ORDER_STATUSES, type OrderStatus } from '@/lib/domain/order-status';

export interface OrderColumn {
  status: OrderStatus;
  /** Narrow until someone opens it. */
  isRail: boolean;
}

export const ORDER_COLUMNS: readonly OrderColumn[] = ORDER_STATUSES.map((status) => ({
  status,
  isRail: isFinished(status),
}));
