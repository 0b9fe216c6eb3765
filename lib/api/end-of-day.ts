import { z } from 'zod';
import { ORDER_STATUSES } from '@/lib/domain/order-status';
import { PAID_BY, REFUND_KINDS } from '@/lib/domain/takings';
import { floatChange, holding, settlementDto } from './cash';
import { dayRange } from './reports';

export const dayQuery = z.object({
  day: dayRange.shape.to.describe('A business day. Today if left out.'),
});
export type DayQuery = z.infer<typeof dayQuery>;

const share = z.object({ orders: z.int(), amount: z.int() });
const order = z.object({ id: z.string(), displayNumber: z.string(), amount: z.int() });

const sales = z.object({
  orders: z.int().describe('Those that are not cancelled, open ones included.'),
  dishes: z.int(),
  fees: z.array(share.extend({ label: z.string() })),
  discounts: z.int().describe('Zero or negative.'),
  refunded: z.int().describe('Zero or negative.'),
  adjustments: z.int().describe('What senders’ totals had besides their lines and charges.'),
  taxes: z.array(share.extend({ isIncluded: z.boolean(), percent: z.number().nullable() })),
  revenue: z.int().describe('All of the above but included tax. It is the reports’ revenue.'),
  tips: z.int(),
  total: z.int(),
  payments: z
    .array(share.extend({ paidBy: z.enum(PAID_BY) }))
    .describe('They add up to the total.'),
  channels: z
    .array(share.extend({ partnerName: z.string().nullable(), source: z.string().nullable() }))
    .describe('By partner, or by source where there is none. They add up to the revenue.'),
  tipsByRider: z
    .array(share.extend({ riderId: z.string().nullable(), riderName: z.string().nullable() }))
    .describe('Without a rider are the tips of orders that none has delivered.'),
  refunds: z.array(
    order.extend({ kind: z.enum(REFUND_KINDS), partnerName: z.string().nullable() }),
  ),
  cancellations: z.array(order.extend({ reason: z.string().nullable() })),
  handedInLater: z.int().describe('Riders’ cash from this day that was settled on a later one.'),
});
export type Sales = z.infer<typeof sales>;

const currencyDay = z.object({
  currency: z.string(),
  sales,
  floats: z.array(floatChange),
  settlements: z.array(settlementDto).describe('Made on this day, the taken back ones included.'),
  settled: z
    .object({ counted: z.int(), difference: z.int(), uncounted: z.int() })
    .describe('Of the settlements that stand, with their floats.'),
  openOrders: z
    .array(
      order.extend({
        currency: z.string(),
        businessDay: z.iso.date(),
        status: z.enum(ORDER_STATUSES),
        amountDue: z.int(),
      }),
    )
    .describe('From this day or before, and still open now.'),
  holdings: z.array(holding).describe('From this day or before, and still with riders now.'),
});
export type CurrencyDay = z.infer<typeof currencyDay>;

export const endOfDay = z.object({
  day: z.iso.date(),
  asOf: z.iso.datetime(),
  currencies: z.array(currencyDay).describe('The location’s own, then any other that the day has.'),
});
export type EndOfDay = z.infer<typeof endOfDay>;
