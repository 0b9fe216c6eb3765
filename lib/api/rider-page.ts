import { z } from 'zod';
import * as field from './fields';
import { orderListDto } from './order';
import { doorstepReport, proofDto } from './proof';
import { cashHeld } from './cash';

export const riderStop = orderListDto
  .pick({
    id: true,
    displayNumber: true,
    status: true,
    customer: true,
    address: true,
    notes: true,
    items: true,
    promisedAt: true,
    payment: true,
    currency: true,
    total: true,
    amountDue: true,
    paymentLabel: true,
    stopNumber: true,
    alert: true,
    cancelReason: true,
    deliveryProblem: true,
    redelivery: true,
  })
  .extend({
    isWaitingForKitchen: z
      .boolean()
      .describe('It is READY, but a dish or an allergy came after that.'),
  });
export type RiderStop = z.infer<typeof riderStop>;

const riderProof = proofDto.extend({
  orderId: z.string(),
  tip: z.int().describe('Given at the door.'),
  before: riderStop
    .pick({ total: true, amountDue: true, payment: true })
    .describe('What an undo puts back.'),
});
export type RiderProof = z.infer<typeof riderProof>;

export const riderPage = z.object({
  serverTime: z.iso.datetime(),
  id: z.string(),
  name: z.string(),
  isOnShift: z.boolean(),
  trackerUrl: z.string(),
  restaurant: z.object({ name: z.string(), timeZone: z.string() }),
  isDoorPhotoRequired: z.boolean(),
  proofs: z.array(riderProof).describe('Of the delivered stops that have one.'),
  stops: z.array(riderStop).describe('The run in order, then what was finished in the last hour.'),
  cash: cashHeld.shape.cash,
  floats: z
    .array(z.object({ currency: z.string(), amount: z.int() }))
    .describe('What they were given for making change. It is not part of `cash`.'),
});
export type RiderPage = z.infer<typeof riderPage>;

export const shiftSwitch = z.object({ isOnShift: z.boolean() });

export const RIDER_STEPS = [
  'picked_up',
  'delivered',
  'undelivered',
  'undo_pick_up',
  'undo_delivery',
  'brought_back',
] as const;

export const riderReport = z.object({
  step: z.enum(RIDER_STEPS),
  note: field.optionalNote.describe('Required for "undelivered".'),
  at: field.instant.optional().describe('When it was tapped, if it had to wait for signal.'),
  ...doorstepReport.shape,
});
export type RiderReport = z.infer<typeof riderReport>;
