import { Bike, ShoppingBag, Utensils, type LucideIcon } from 'lucide-react';
import type { useTranslations } from 'next-intl';
import type { OrderType } from '@/lib/domain/order-kinds';
import type { OrderStatus } from '@/lib/domain/order-status';

import { MINUTE_MS } from '@/lib/domain/time';

export type Translate = ReturnType<typeof useTranslations<never>>;

/** Message keys, since every label comes in each language. */
export const ORDER_STATUS_LABELS = {
  RECEIVED: 'status.received',
  CONFIRMED: 'status.confirmed',
  PREPARING: 'status.preparing',
  READY: 'status.ready',
  PICKED_UP: 'status.pickedUp',
  DELIVERED: 'status.delivered',
  CANCELLED: 'status.cancelled',
} as const satisfies Record<OrderStatus, string>;

const HANDED_OVER_LABELS = {
  DELIVERY: 'status.delivered',
  COLLECTION: 'status.collected',
  DINE_IN: 'status.served',
} as const satisfies Record<OrderType, string>;

export const ORDER_TYPE_ICONS: Record<OrderType, LucideIcon> = {
  DELIVERY: Bike,
  COLLECTION: ShoppingBag,
  DINE_IN: Utensils,
};

export function statusLabel(
  t: Translate,
  status: OrderStatus,
  type: OrderType = 'DELIVERY',
): string {
  return t(status === 'DELIVERED' ? HANDED_OVER_LABELS[type] : ORDER_STATUS_LABELS[status]);
}

/** The words on the button that leads to a status. */
export function stepLabel(t: Translate, to: OrderStatus, type: OrderType): string {
  const isVerb = to === 'CONFIRMED' || to === 'PREPARING';
  return isVerb ? t(`order.step.${to}`) : statusLabel(t, to, type);
}

export function typeLabel(
  t: Translate,
  { type, table }: { type: OrderType; table: string | null },
): string {
  return type === 'DINE_IN' && table ? t('order.atTable', { table }) : t(`order.type.${type}`);
}

export function durationLabel(t: Translate, minutes: number): string {
  if (minutes < 100) return t('common.minutes', { count: minutes });
  const hours = Math.round(minutes / 60);
  return hours < 48
    ? t('common.hours', { count: hours })
    : t('common.days', { count: Math.round(hours / 24) });
}

export function ageLabel(t: Translate, time: string, nowMs: number): string {
  const minutes = Math.floor((nowMs - Date.parse(time)) / MINUTE_MS);
  return minutes < 1
    ? t('common.justNow')
    : t('common.ago', { duration: durationLabel(t, minutes) });
}
