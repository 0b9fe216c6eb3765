import { z } from 'zod';
import { MODIFIER_KINDS, ORDER_TYPES, PAYMENT_METHODS } from '@/lib/domain/order-kinds';
import { ORDER_STATUSES } from '@/lib/domain/order-status';
import { positionDto } from './riders';
import { REDELIVERIES } from '../domain/failed-delivery';

export const tracking = z.object({
  status: z.enum(ORDER_STATUSES),
  eta: z.iso.datetime().nullable().describe('Null if no time that is still to come is known.'),
  etaSource: z
    .enum(['live', 'plan', 'promise'])
    .nullable()
    .describe('The first of these that is known: live is from the rider’s position.'),
  position: positionDto.nullable().describe('Only between pick-up and delivery.'),
  destination: z
    .object({ lat: z.number(), lng: z.number() })
    .nullable()
    .describe('Only beside a position.'),
  hasEarlierStop: z.boolean(),
  displayNumber: z.string(),
  type: z.enum(ORDER_TYPES),
  promisedAt: z.iso.datetime(),
  isDayOnly: z.boolean().describe('The promise names a day, and its time means nothing.'),
  finishedAt: z.iso.datetime().nullable(),
  failedDelivery: z
    .enum(['UNDECIDED', ...REDELIVERIES, 'CANCELLED'])
    .nullable()
    .describe('Where a delivery that failed now stands.'),
  isLeftAtDoor: z.boolean(),
  hasPhoto: z.boolean().describe('The rider’s photo is at this path followed by /photo.'),
  items: z.array(
    z.object({
      name: z.string(),
      quantity: z.int(),
      modifiers: z.array(z.object({ name: z.string(), kind: z.enum(MODIFIER_KINDS) })),
    }),
  ),
  currency: z.string(),
  total: z.int(),
  amountDue: z.int().describe('0 once it is finished.'),
  paymentMethod: z.enum(PAYMENT_METHODS).nullable(),
  restaurant: z.object({ name: z.string(), timeZone: z.string(), phone: z.string().nullable() }),
  serverTime: z.iso.datetime(),
});
export type Tracking = z.infer<typeof tracking>;
