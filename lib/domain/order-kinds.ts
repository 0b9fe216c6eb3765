export const ORDER_TYPES = ['DELIVERY', 'COLLECTION', 'DINE_IN'] as const;
export type OrderType = (typeof ORDER_TYPES)[number];

export const PRIORITIES = ['NORMAL', 'HIGH'] as const;
export type Priority = (typeof PRIORITIES)[number];

export const MODIFIER_KINDS = ['ADD', 'REMOVE', 'CHOICE'] as const;
export type ModifierKind = (typeof MODIFIER_KINDS)[number];

export const PAYMENT_METHODS = ['PREPAID', 'CASH', 'CARD'] as const;
export type PaymentMethod = (typeof PAYMENT_METHODS)[number];

/** What someone outside the restaurant did to an order. */
export const ORDER_ALERTS = ['EDITED', 'CANCELLED', 'UNDELIVERED', 'UNPAID'] as const;

export const CHANNEL_KINDS = ['woocommerce', 'shopify', 'glovo'] as const;
export type ChannelKind = (typeof CHANNEL_KINDS)[number];
