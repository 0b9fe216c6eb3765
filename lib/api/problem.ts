import { z } from 'zod';
import { columnMapping } from './imports';
import { orderListDto } from './order';

/** Every way in which a request can be refused, with its HTTP status. Codes never change. */
export const PROBLEM_STATUS = {
  unreadable: 400,
  unauthenticated: 401,
  wrong_credentials: 401,
  bad_signature: 401,
  forbidden: 403,
  cross_origin: 403,
  wrong_setup_token: 403,
  wrong_pairing_code: 403,
  not_found: 404,
  method_not_allowed: 405,
  stale: 409,
  illegal_transition: 409,
  nothing_to_undo: 409,
  order_finished: 409,
  already_set_up: 409,
  slug_taken: 409,
  name_taken: 409,
  username_taken: 409,
  not_a_sample: 409,
  rider_off_shift: 409,
  rider_busy: 409,
  cash_settled: 409,
  too_large: 413,
  invalid: 422,
  tip_refused: 422,
  idempotency_key_reused: 422,
  unreadable_file: 422,
  ambiguous_file: 422,
  missing_columns: 422,
  rate_limited: 429,
  internal: 500,
  unavailable: 503,
} as const;
export type ProblemCode = keyof typeof PROBLEM_STATUS;

const fieldError = z.object({ path: z.string(), message: z.string() });

export const problem = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.enum(Object.keys(PROBLEM_STATUS) as ProblemCode[]),
    detail: z.string(),
    errors: z.array(fieldError).optional(),
    mapping: columnMapping.optional().describe('The columns of a file that lacks some.'),
    order: orderListDto.optional().describe('The order as it now stands.'),
  })
  .meta({ id: 'Problem' });
export type Problem = z.infer<typeof problem>;
