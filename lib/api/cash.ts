import { z } from 'zod';
import * as field from './fields';

const time = z.iso.datetime();
const orderIds = z.array(field.id).max(5000).describe('The orders whose cash was counted.');
const holder = { riderId: z.string(), riderName: z.string(), currency: z.string() };

export const cashHeld = z.object({
  cash: z.array(z.object({ ...holder, amount: z.int(), orderIds: z.array(z.string()) })),
});
export type CashHeld = z.infer<typeof cashHeld>['cash'][number];

export const handIn = z.object({
  orderIds: orderIds.min(1),
  amount: z
    .int()
    .optional()
    .describe('What they were believed to come to. If that is wrong, 409 stale.'),
  riderId: field.id
    .optional()
    .describe('Who was believed to hold it. If that is wrong, 409 stale.'),
  isSettled: z
    .boolean()
    .default(true)
    .describe('False reopens these orders, and all of any count that had a difference.'),
});
export type HandIn = z.infer<typeof handIn>;

export const floatChange = z.object({
  ...holder,
  id: z.string(),
  at: time,
  actor: z.string(),
  amount: z.int().describe('Negative if cash was taken from the rider.'),
  balance: z.int().describe('The float that this left them with.'),
});
export type FloatChangeDto = z.infer<typeof floatChange>;

export const riderFloat = z.object({
  currency: z.string(),
  amount: z.int(),
  lastUsed: z.int().nullable().describe('This rider’s latest float, or else anyone’s here.'),
  changes: z.array(floatChange).describe('Those that add up to the amount.'),
});
export type RiderFloat = z.infer<typeof riderFloat>;

export const newFloat = z.strictObject({
  amount: field.amount.describe('The whole float from now on, in the location’s currency.'),
  from: z.int().optional().describe('What it was believed to be. If that is wrong, 409 stale.'),
});
export type NewFloat = z.infer<typeof newFloat>;

const cashOrder = z.object({
  id: z.string(),
  displayNumber: z.string(),
  businessDay: z.iso.date(),
  deliveredAt: time,
  amount: z.int().describe('What the rider collected.'),
  tip: z.int().describe('The order’s tip, however it was paid.'),
});
export type CashOrder = z.infer<typeof cashOrder>;

export const holding = z.object({
  ...holder,
  float: z.int(),
  orders: z.array(cashOrder),
  expected: z.int().describe('The float and the orders together.'),
});
export type Holding = z.infer<typeof holding>;

const holdingToCount = holding.extend({
  earlierCounts: z
    .array(z.object({ at: time, counted: z.int() }))
    .describe('Counts of some of these orders that were taken back.'),
});
export type HoldingToCount = z.infer<typeof holdingToCount>;

export const holdingList = z.object({ holdings: z.array(holdingToCount) });

export const cashCount = z.strictObject({
  riderId: field.id,
  currency: field.currency,
  orderIds,
  float: field.amount
    .optional()
    .describe('The float that is handed in. Left out, the rider keeps it.'),
  expected: z.int().describe('What it was believed to come to. If that is wrong, 409 stale.'),
  counted: field.amount,
  note: field.optionalNote,
});
export type CashCount = z.infer<typeof cashCount>;

export const countResult = z.object({ id: z.string(), difference: z.int() });
export type CountResult = z.infer<typeof countResult>;

export const settlementDto = z.object({
  ...holder,
  id: z.string().nullable().describe('Null for a rider’s orders that version 0.1.0 settled.'),
  at: time,
  actor: z.string().nullable(),
  orders: z.array(
    cashOrder.extend({ isReopened: z.boolean().describe('It no longer counts here.') }),
  ),
  float: z.int(),
  expected: z.int(),
  counted: z.int().nullable().describe('Null if it was handed in without a count.'),
  difference: z.int().nullable().describe('Negative is short.'),
  note: z.string().nullable(),
  takenBack: z.object({ at: time, actor: z.string() }).nullable(),
});
export type SettlementDto = z.infer<typeof settlementDto>;
