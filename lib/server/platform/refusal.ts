import type { Problem, ProblemCode } from '@/lib/api/problem';

/** An expected "no". Use cases return it; only faults are thrown. */
export interface Refusal extends Pick<Problem, 'code' | 'detail' | 'errors' | 'order' | 'mapping'> {
  refused: true;
  retryAfterSeconds?: number;
}

export type Outcome<T> = Promise<T | Refusal>;

export function refuse(
  code: ProblemCode,
  detail: string,
  extra?: Pick<Refusal, 'errors' | 'order' | 'mapping' | 'retryAfterSeconds'>,
): Refusal {
  return { refused: true, code, detail, ...extra };
}

export function invalid(path: string, message: string): Refusal {
  return refuse('invalid', `${path}: ${message}`, { errors: [{ path, message }] });
}

export function notFound(thing: string): Refusal {
  return refuse('not_found', `There is no such ${thing} here.`);
}

export function isRefusal(value: unknown): value is Refusal {
  return typeof value === 'object' && value !== null && 'refused' in value;
}
