import { z } from 'zod';
import * as field from './fields';
import { orderListDto } from './order';

const { address } = orderListDto.shape;

export const customerQuery = z.object({ phone: field.name });

export const knownCustomer = z.object({
  customer: z
    .object({
      name: z.string().nullable(),
      address: address.describe('The latest.'),
      addresses: z.array(address).describe('The latest few, newest first.'),
      allergyNote: z.string().nullable().describe('All that their orders have said.'),
      openOrders: z.array(orderListDto),
      lastOrder: orderListDto.nullable().describe('The latest that was not cancelled.'),
    })
    .nullable(),
});
export type KnownCustomer = z.infer<typeof knownCustomer>;
export type Regular = NonNullable<KnownCustomer['customer']>;
