import { useEffect, type ReactNode } from 'react';
import { useMay, useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { SECOND_MS } from '@/lib/domain/time';
import { useApiQuery } from '../ui/use-api-query';
import { useSettled } from '../ui/use-settled';
import { showPlan } from './use-plan';

const REPLAN_MS = 5 * SECOND_MS;

function Following(): ReactNode {
  const { slug } = useOrderStore();
  const orders = useSettled(useOrdersState(({ ordersByStatus }) => ordersByStatus));
  const { data, problem } = useApiQuery(
    api.dispatch.plan,
    { slug },
    { refetchOn: orders, refetchEveryMs: REPLAN_MS },
  );
  // An old plan is worse than none.
  const plan = problem ? undefined : data;
  useEffect(() => showPlan(plan), [plan]);
  useEffect(() => showPlan, []);
  return null;
}

/** Keeps the plan current for as long as it is rendered. Time alone changes a plan, so no event can announce it. */
export function FollowPlan(): ReactNode {
  const mayOperate = useMay('operate');
  const isWanted = useOrdersState(
    ({ connection, orders }) => connection === 'live' && orders.size > 0,
  );
  return mayOperate && isWanted && <Following />;
}
