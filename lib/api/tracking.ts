import { z } from 'zod';
import { ORDER_TYPES } from '@/lib/domain/order-kinds';
import { ORDER_STATUSES } from '@/lib/domain/order-status';
import { positionDto } from './riders';

export const tracking = z.object({
  status: z.enum(ORDER_STATUSES),
  eta: z.iso
    .datetime()
    .nullable()
    .describe('From the position once our rider has it; before that, the promise.'),
  position: positionDto.nullable().describe('Only between pick-up and delivery.'),
  destination: z
    .object({ lat: z.number(), lng: z.number() })
    .nullable()
    .describe('Only beside a position.'),
  hasEarlierStop: z.boolean(),
  displayNumber: z.string(),
  type: z.enum(ORDER_TYPES),
  promisedAt: z.iso.datetime(),
  restaurant: z.object({ name: z.string(), timeZone: z.string() }),
  serverTime: z.iso.datetime(),
});
export type Tracking = z.infer<typeof tracking>;
