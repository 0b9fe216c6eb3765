import { z } from 'zod';
import { DOOR_METHODS } from '@/lib/domain/doorstep';
import * as field from './fields';
import { PAYMENT_METHODS } from '../domain/order-kinds';

const PHOTO_STATES = ['none', 'awaited', 'stored', 'missing', 'deleted'] as const;
export type PhotoState = (typeof PHOTO_STATES)[number];

export const proofDto = z.object({
  isLeftAtDoor: z.boolean(),
  photoState: z
    .enum(PHOTO_STATES)
    .describe('"missing" is one that was required or announced, and is refused or overdue.'),
});
export type ProofDto = z.infer<typeof proofDto>;

/** What a rider can add to the step "delivered". */
export const doorstepReport = z.object({
  isLeftAtDoor: z.boolean().optional(),
  photoId: field.id.optional().describe('Your own name for a photo, which you then send.'),
  wasPhotoOptional: z
    .boolean()
    .optional()
    .describe('The rider’s page did not ask for a photo yet, so the lack of one refuses nothing.'),
  tip: z.int().min(0).optional().describe('Given at the door, on top of any that the order has.'),
  paidBy: z.enum(DOOR_METHODS).optional().describe('How the amount due and the tip were paid.'),
  shown: z
    .object({ amountDue: z.int(), method: z.enum(PAYMENT_METHODS).nullable() })
    .optional()
    .describe('What the rider was told to collect. Staff get a notice if that has changed.'),
});
export type DoorstepReport = z.infer<typeof doorstepReport>;

/** What the history keeps of it. */
export const doorstepRecord = z.object({
  isLeftAtDoor: z.boolean(),
  tip: z.int(),
  paidBy: z.enum(DOOR_METHODS).nullable().describe('Set if it changed the way of paying.'),
});
export type DoorstepRecord = z.infer<typeof doorstepRecord>;

export const photoQuery = z.object({ photoId: field.id.describe('As given with the delivery.') });
