import { z } from 'zod';
import { orderListDto } from './order';

export const quote = z.object({
  promisedAt: z.iso.datetime(),
  deliveryFee: z.int(),
  zoneId: z.string().nullable(),
  charges: orderListDto.shape.charges.describe('Those that were sent, with the fee and added tax.'),
  includedTaxPercent: z.number().nullable(),
  total: z.int().describe('Of the lines, these charges and the tip.'),
  warnings: z.array(
    z.object({
      code: z.enum(['outside_zones', 'zone_unknown', 'below_minimum', 'outside_hours', 'too_soon']),
      message: z.string(),
    }),
  ),
});
export type Quote = z.infer<typeof quote>;
