import { STATUS_CODES } from 'node:http';
import { PROBLEM_STATUS, type Problem } from '@/lib/api/problem';
import type { Refusal } from '../refusal';

export function problemOf({ code, detail, errors, order, mapping }: Refusal): Problem {
  const status = PROBLEM_STATUS[code];
  const title = STATUS_CODES[status] ?? code;
  // A 422 always has a list, even if no one field is at fault.
  errors ??= status === 422 ? [{ path: '', message: detail }] : undefined;
  return { type: 'about:blank', title, status, code, detail, errors, order, mapping };
}

export function problemResponse(refusal: Refusal): Response {
  const problem = problemOf(refusal);
  const headers = new Headers({ 'Content-Type': 'application/problem+json' });
  if (refusal.retryAfterSeconds) headers.set('Retry-After', String(refusal.retryAfterSeconds));
  if (problem.status === 401) headers.set('WWW-Authenticate', 'Bearer');
  return new Response(JSON.stringify(problem), { status: problem.status, headers });
}
