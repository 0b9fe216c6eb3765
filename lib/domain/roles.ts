import type { OrderStatus } from './order-status';

export const PERSON_ROLES = ['manager', 'operator', 'kitchen'] as const;
export const KEY_ROLES = ['manager', 'operator', 'intake'] as const;
export const ROLES = ['owner', 'manager', 'operator', 'kitchen', 'intake', 'display'] as const;
export type Role = (typeof ROLES)[number];

const HOLDERS = {
  create: ['owner', 'manager', 'operator', 'intake'],
  /** See which numbers are being prepared and which are ready. */
  display: ['owner', 'manager', 'operator', 'kitchen', 'display'],
  /** See the board and take orders through the kitchen. */
  work: ['owner', 'manager', 'operator', 'kitchen'],
  /** Everything else about orders, customers' phone numbers and addresses included. */
  operate: ['owner', 'manager', 'operator'],
  manage: ['owner', 'manager'],
  own: ['owner'],
} satisfies Record<string, Role[]>;
export type Permission = keyof typeof HOLDERS;

export function rolesWith(permission: Permission): readonly Role[] {
  return HOLDERS[permission];
}

export function may(role: Role, permission: Permission): boolean {
  return rolesWith(permission).includes(role);
}

/** Whether a role may bring an order into this status, and so also undo having done it. */
export function mayMoveTo(role: Role, status: OrderStatus): boolean {
  return may(role, status === 'PREPARING' || status === 'READY' ? 'work' : 'operate');
}
