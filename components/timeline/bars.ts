import { groupItemsToSubrows, type ItemDefinition, type Span } from 'dnd-timeline';
import { MAX_MINUTES } from '@/lib/api/limits';
import type { OrderListDto } from '@/lib/api/order';
import type { Rescheduling } from '@/lib/api/order-input';
import { isFinished } from '@/lib/domain/order-status';
import { readyByMs, startByMs } from '@/lib/domain/schedule';
import { MINUTE_MS } from '@/lib/domain/time';

export const KITCHEN_ROW = 'kitchen';
export const UNASSIGNED_ROW = 'unassigned';
/** Room for a finger, and for the order's number. */
export const MIN_BAR_PX = 48;

export interface Bar extends ItemDefinition {
  order: OrderListDto;
}

export function isStillToCook({ status }: OrderListDto): boolean {
  return status === 'RECEIVED' || status === 'CONFIRMED' || status === 'PREPARING';
}

/** An order has a bar while it is to be cooked, and another while it is ours to deliver. */
export function barsOf(order: OrderListDto): Bar[] {
  const ready = readyByMs(order);
  const cooking = {
    id: `cook-${order.id}`,
    rowId: KITCHEN_ROW,
    span: { start: startByMs(order), end: ready },
    order,
  };
  const end = Math.max(Date.parse(order.promisedAt), ready + MINUTE_MS);
  const riding = {
    id: `ride-${order.id}`,
    rowId: order.riderId ?? UNASSIGNED_ROW,
    span: { start: ready, end },
    order,
  };
  const isOursToDeliver =
    order.type === 'DELIVERY' && !order.courierName && !isFinished(order.status);
  return [...(isStillToCook(order) ? [cooking] : []), ...(isOursToDeliver ? [riding] : [])];
}

/** Each row's bars in lanes. A bar is drawn at least `shortestMs` long, and still covers no other. */
export function lanesOf(bars: Bar[], shortestMs: number): Record<string, Bar[][]> {
  const drawn = bars.map((bar) => {
    const { start, end } = bar.span;
    return { ...bar, bar, span: { start, end: Math.max(end, start + shortestMs) } };
  });
  return Object.fromEntries(
    Object.entries(groupItemsToSubrows(drawn)).map(([rowId, lanes]) => [
      rowId,
      lanes.map((lane) => lane.map(({ bar }) => bar)),
    ]),
  );
}

/** The times that would put a bar at `span`. The promise moves with the end of either bar. */
export function timesFor({ rowId, span: was, order }: Bar, span: Span): Rescheduling['to'] {
  const minutes = Math.min(
    MAX_MINUTES,
    Math.max(1, Math.round((span.end - span.start) / MINUTE_MS)),
  );
  return {
    promisedAt: new Date(Date.parse(order.promisedAt) + span.end - was.end).toISOString(),
    prepMinutes: rowId === KITCHEN_ROW ? minutes : order.prepMinutes,
  };
}
