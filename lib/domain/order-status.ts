export const ORDER_STATUSES = [
  'RECEIVED',
  'CONFIRMED',
  'PREPARING',
  'READY',
  'PICKED_UP',
  'DELIVERED',
  'CANCELLED',
] as const;
export type OrderStatus = (typeof ORDER_STATUSES)[number];

/** A gesture is a drag, one tap or one key. A menu action stops to ask for a reason. */
type Trigger = 'gesture' | 'menu';

/** The life cycle. The server's checks, the buttons and the drop targets all read this table. */
const TRANSITIONS: Record<OrderStatus, Partial<Record<OrderStatus, Trigger>>> = {
  RECEIVED: { CONFIRMED: 'gesture', CANCELLED: 'menu' },
  CONFIRMED: { PREPARING: 'gesture', CANCELLED: 'menu' },
  PREPARING: { READY: 'gesture', CANCELLED: 'menu' },
  READY: { PICKED_UP: 'gesture', DELIVERED: 'gesture', CANCELLED: 'menu' },
  PICKED_UP: { DELIVERED: 'gesture', CANCELLED: 'menu' },
  DELIVERED: {},
  CANCELLED: {},
};

export function canTransition(from: OrderStatus, to: OrderStatus): boolean {
  return TRANSITIONS[from][to] !== undefined;
}

export function canTransitionFromUi(from: OrderStatus, to: OrderStatus): boolean {
  return TRANSITIONS[from][to] === 'gesture';
}

export function isUnstarted(status: OrderStatus): boolean {
  return status === 'RECEIVED' || status === 'CONFIRMED';
}

export function isFinished(status: OrderStatus): boolean {
  return Object.keys(TRANSITIONS[status]).length === 0;
}

/** Someone has accepted the order and is relying on what it says. */
export function isInProgress(status: OrderStatus): boolean {
  return status !== 'RECEIVED' && !isFinished(status);
}

/** Builds a record with one entry per status. */
export function perStatus<T>(make: (status: OrderStatus) => T): Record<OrderStatus, T> {
  const entries = ORDER_STATUSES.map((status) => [status, make(status)]);
  return Object.fromEntries(entries) as Record<OrderStatus, T>;
}
