import { isFinished, ORDER_STATUSES, type OrderStatus } from '@/lib/domain/order-status';

import type { Panel } from '@/lib/domain/screen-views';

export interface OrderColumn {
  status: OrderStatus;
  /** Narrow until someone opens it. */
  isCollapsible: boolean;
  /** Its share of the width, on a saved screen. */
  width?: number;
}

export const ORDER_COLUMNS: readonly OrderColumn[] = ORDER_STATUSES.map((status) => ({
  status,
  isCollapsible: isFinished(status),
}));

/** The columns that a saved screen names, in its order. Without one, all of them. */
export function columnsFor(panels: Panel[] | undefined): readonly OrderColumn[] {
  if (!panels) return ORDER_COLUMNS;
  return panels.flatMap(({ id, width }) =>
    ORDER_COLUMNS.filter(({ status }) => status === id).map((column) => ({ ...column, width })),
  );
}
