import type { MoveResults } from '@/lib/api/move-results';
import type { OrderListDto } from '@/lib/api/order';
import type { Problem } from '@/lib/api/problem';
import { orderIdsOf, type Intent } from './intents';
import type { Reply } from './request';

export interface Rejection {
  intent: Intent;
  orderId: string | undefined;
  problem: Problem;
}

interface Answer {
  /** The orders as the server last saw them, whether it agreed or not. */
  orders: OrderListDto[];
  rejections: Rejection[];
}

export function readAnswer(intent: Intent, reply: Reply<unknown>): Answer {
  if (!reply.ok) {
    const { problem } = reply;
    const ids = orderIdsOf(intent);
    return {
      orders: problem.order ? [problem.order] : [],
      rejections: (ids.length > 0 ? ids : [undefined]).map((orderId) => ({
        intent,
        orderId,
        problem,
      })),
    };
  }
  const data = reply.data as OrderListDto | MoveResults;
  if (!('results' in data)) return { orders: [data], rejections: [] };
  return {
    orders: data.results.flatMap((result) =>
      result.ok ? result.order : (result.problem.order ?? []),
    ),
    rejections: data.results.flatMap((result) =>
      result.ok ? [] : { intent, orderId: result.orderId, problem: result.problem },
    ),
  };
}
