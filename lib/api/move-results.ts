import { z } from 'zod';
import { orderListDto } from './order';
import { problem } from './problem';

const moveResult = z.discriminatedUnion('ok', [
  z.object({ orderId: z.string(), ok: z.literal(true), order: orderListDto }),
  z.object({ orderId: z.string(), ok: z.literal(false), problem }),
]);
export type MoveResult = z.infer<typeof moveResult>;

export const moveResults = z.object({ results: z.array(moveResult) });
export type MoveResults = z.infer<typeof moveResults>;
