import type { OrderType } from './order-kinds';
import {
  canTransition,
  canTransitionFromUi,
  isFinished,
  ORDER_STATUSES,
  type OrderStatus,
} from './order-status';
import { mayMoveTo, type Role } from './roles';

/** How long a screen offers to take a move back. */
export const UNDO_OFFER_MS = 6000;

export type Step = {
  status: OrderStatus;
  at: string;
  /** Nobody saw it happen: it follows from a later report. */
  isImplied?: boolean;
};

/** Where an order stands. `steps` is never empty and always ends with `status`. */
export interface Progress {
  status: OrderStatus;
  steps: Step[];
  /** A hand-picked place. It holds from Confirmed to Preparing, which share the kitchen's rail. */
  rank: string | null;
}

interface Routable {
  status: OrderStatus;
  type: OrderType;
}

export type MoveObstacle = 'illegal' | 'needs_pick_up' | 'not_a_delivery' | 'role';
export type GestureObstacle = MoveObstacle | 'needs_reason';

/** Why the business rules forbid a move, or null if they allow it. */
export function moveObstacle(order: Routable, to: OrderStatus, role: Role): MoveObstacle | null {
  if (!canTransition(order.status, to)) return 'illegal';
  const isDelivery = order.type === 'DELIVERY';
  if (to === 'PICKED_UP' && !isDelivery) return 'not_a_delivery';
  if (to === 'DELIVERED' && isDelivery && order.status !== 'PICKED_UP') return 'needs_pick_up';
  return mayMoveTo(role, to) ? null : 'role';
}

/** Why a drag, one tap or one key cannot make a move. It must pass `canTransitionFromUi` as well. */
export function gestureObstacle(
  order: Routable,
  to: OrderStatus,
  role: Role,
): GestureObstacle | null {
  const obstacle = moveObstacle(order, to, role);
  return obstacle ?? (canTransitionFromUi(order.status, to) ? null : 'needs_reason');
}

/** The one status that a gesture can take this order to. */
export function nextStatus(order: Routable, role: Role): OrderStatus | null {
  return ORDER_STATUSES.find((to) => gestureObstacle(order, to, role) === null) ?? null;
}

export function advanced({ steps, rank }: Progress, to: OrderStatus, at: string): Progress {
  return {
    status: to,
    steps: [...steps, { status: to, at }],
    rank: to === 'PREPARING' ? rank : null,
  };
}

/** The order as it was before its latest step, or null if it has taken none. */
export function steppedBack({ steps }: Progress): Progress | null {
  const index = steps.slice(0, -1).findLastIndex(({ isImplied }, step) => !isImplied || step === 0);
  const previous = steps[index];
  return previous
    ? { status: previous.status, steps: steps.slice(0, index + 1), rank: null }
    : null;
}

/** The steps from an order's status on to a reported one, the skipped ones implied. None if that is backwards. */
export function stepsUpTo(order: Routable, reported: OrderStatus, at: string): Step[] {
  if (isFinished(order.status)) return [];
  if (reported === 'CANCELLED') return [{ status: reported, at }];
  // For an order that is not delivered, being picked up is the end.
  const to = reported === 'PICKED_UP' && order.type !== 'DELIVERY' ? 'DELIVERED' : reported;
  return ORDER_STATUSES.slice(
    ORDER_STATUSES.indexOf(order.status) + 1,
    ORDER_STATUSES.indexOf(to) + 1,
  )
    .filter((status) => status !== 'PICKED_UP' || order.type === 'DELIVERY')
    .map((status) => (status === to ? { status, at } : { status, at, isImplied: true }));
}

export function canUndo(order: Progress, role: Role): boolean {
  return order.steps.length > 1 && mayMoveTo(role, order.status);
}

/** When the order entered its current status, in epoch milliseconds. */
export function statusSince({ steps }: Pick<Progress, 'steps'>): number {
  return Date.parse(steps.at(-1)?.at ?? '');
}
