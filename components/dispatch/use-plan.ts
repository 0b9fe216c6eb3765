import { create } from 'zustand';
import { useOrdersState } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import type { DispatchPlan } from '@/lib/api/plan';

export type PlannedRun = DispatchPlan['runs'][number];

interface ShownPlan {
  /** Both are by order id. */
  runs: ReadonlyMap<string, PlannedRun>;
  forecasts: ReadonlyMap<string, DispatchPlan['orders'][number]>;
}

function shown({ runs, orders }: DispatchPlan): ShownPlan {
  return {
    runs: new Map(runs.flatMap((run) => run.orderIds.map((id) => [id, run]))),
    forecasts: new Map(orders.map((order) => [order.id, order])),
  };
}

const NO_PLAN: DispatchPlan = { runs: [], orders: [] };

/** Each card selects its own part, so a new plan renders only those that it changes. */
export const usePlan = create<ShownPlan>(() => shown(NO_PLAN));

export function showPlan(plan = NO_PLAN): void {
  usePlan.setState(shown(plan));
}

/** The run that the plan has for an order without a rider, unless dispatch is by hand alone. */
export function usePlannedRun(order: OrderListDto | undefined): PlannedRun | undefined {
  const run = usePlan(({ runs }) => (order && !order.riderId ? runs.get(order.id) : undefined));
  return useOrdersState(({ location }) => location.dispatchMode === 'MANUAL') ? undefined : run;
}
