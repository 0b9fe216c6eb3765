import { z } from 'zod';
import { STAGES } from '@/lib/domain/stages';

const day = z.iso
  .date('Expected a day such as 2026-03-01')
  .regex(/^20/, 'The year must be between 2000 and 2099');

export const dayRange = z.object({
  from: day.optional().describe('A business day, inclusive.'),
  to: day.optional().describe('A business day, inclusive. Today if left out.'),
});
export type DayRange = z.infer<typeof dayRange>;

export const exportQuery = dayRange.extend({
  decimal: z
    .enum(['dot', 'comma'])
    .default('dot')
    .describe('With a comma, cells are separated by semicolons.'),
});
export type ExportQuery = z.infer<typeof exportQuery>;

const counts = z.object({
  orders: z.int().describe('All that were placed, the cancelled ones included.'),
  cancelled: z.int(),
  revenue: z.int().describe('Of orders that are not cancelled, in the location’s currency alone.'),
});
export type Counts = z.infer<typeof counts>;

const seconds = z.int().nullable();

const period = counts.extend({
  from: z.iso.date(),
  to: z.iso.date(),
  days: z.array(counts.extend({ day: z.iso.date() })),
  averageOrder: z.int().nullable(),
  otherRevenue: z.array(z.object({ currency: z.string(), amount: z.int() })),
  onTimeShare: z.number().nullable(),
  promises: z.object({
    judged: z.int().describe('Finished orders whose hand-over was seen.'),
    kept: z.int(),
  }),
  readyTimes: z
    .object({
      orders: z.int(),
      medianErrorSeconds: seconds.describe('Early or late.'),
      p90ErrorSeconds: seconds,
      biasSeconds: seconds.describe('The median, where positive is later than expected.'),
    })
    .describe('How far from the time expected as they were taken orders were ready.'),
  stages: z.array(
    z.object({
      stage: z.enum(STAGES),
      orders: z.int(),
      medianSeconds: seconds,
      p90Seconds: seconds,
    }),
  ),
});
export type Period = z.infer<typeof period>;

const share = counts.extend({
  key: z.string().describe('What the order list filters by.'),
  name: z.string(),
});
export type Share = z.infer<typeof share>;

export const summary = period.extend({
  currency: z.string(),
  previous: period.describe('As many days, just before.'),
  slowestStage: z.enum(STAGES).nullable().describe('By its median.'),
  heatMap: z
    .array(z.int())
    .describe('Orders in each hour of the week, from 00:00 on Monday’s business day.'),
  partners: z.array(share),
  dishes: z.array(share.extend({ quantity: z.int() })),
  riders: z.array(share),
  reasons: z.array(share),
});
export type Summary = z.infer<typeof summary>;

export const comparison = z.object({
  locations: z.array(
    period
      .omit({ days: true })
      .extend({ slug: z.string(), name: z.string(), currency: z.string(), isSample: z.boolean() }),
  ),
});
export type Comparison = z.infer<typeof comparison>;

export const erasure = z.object({
  erased: z.int(),
  open: z.int().describe('Their open orders, which are left until they are finished.'),
});
export type Erasure = z.infer<typeof erasure>;
