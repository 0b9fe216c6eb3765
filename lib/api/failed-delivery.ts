import { z } from 'zod';
import * as field from './fields';

export const deliveryDecision = z.object({
  decision: z
    .enum(['try_again', 'bring_back', 'is_back'])
    .describe('is_back says that it has reached the restaurant. To cancel, move the order.'),
  promisedAt: field.instant
    .optional()
    .describe('With bring_back: when the customer wants it. Without one it waits for a person.'),
  version: z
    .int()
    .min(1)
    .describe('The version that was seen. 409 stale if it has been decided or moved since.'),
});
export type DeliveryDecision = z.infer<typeof deliveryDecision>;
