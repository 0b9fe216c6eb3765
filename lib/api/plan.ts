import { z } from 'zod';

export const dispatchPlan = z.object({
  runs: z
    .array(
      z.object({
        riderId: z.string(),
        orderIds: z
          .array(z.string())
          .describe('In door order, with any that they have been given.'),
        leaveAt: z.iso.datetime(),
        isNext: z.boolean().describe('It is the first of this rider’s runs.'),
      }),
    )
    .describe('Soonest first. What has been picked up is in none.'),
  orders: z
    .array(
      z.object({
        id: z.string(),
        readyAt: z.iso.datetime().describe('When it was ready, or is expected to be.'),
        arrivesAt: z.iso.datetime().nullable().describe('At the door, with one of our riders.'),
        lateMinutes: z.int().describe('By how much it is expected to miss its promise, or 0.'),
        isLeftToStaff: z
          .boolean()
          .describe('AUTO leaves it: it was taken back, or long forgotten.'),
      }),
    )
    .describe('The open orders that are due soonest.'),
});
export type DispatchPlan = z.infer<typeof dispatchPlan>;
