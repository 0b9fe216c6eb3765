import { API_ROOT } from '@/lib/api/endpoints/endpoint';
import type { Problem } from '@/lib/api/problem';
import { SECOND_MS } from '@/lib/domain/time';
import type { ApiRequest } from './api-request';

const TIMEOUT_MS = 15 * SECOND_MS;

export type Reply<T> = { ok: true; status: number; data: T } | { ok: false; problem: Problem };

export const UNREACHABLE: Problem = {
  type: 'about:blank',
  title: 'Service Unavailable',
  status: 503,
  code: 'unavailable',
  detail: 'The server did not answer.',
};

/** The request may not have been judged at all, so sending it again is right. */
export function isWorthRetrying({ code }: Problem): boolean {
  return code === 'unavailable' || code === 'rate_limited' || code === 'unauthenticated';
}

export async function replyOf<T>(responding: Promise<Response>): Promise<Reply<T>> {
  try {
    const response = await responding;
    const { ok, status } = response;
    if (ok) {
      return { ok, status, data: status === 204 ? (null as T) : await response.json() };
    }
    // Anything else comes from a proxy or a Wi-Fi portal, and is no verdict of ours.
    const isOurs = response.headers.get('Content-Type') === 'application/problem+json';
    return { ok: false, problem: isOurs ? await response.json() : UNREACHABLE };
  } catch {
    return { ok: false, problem: UNREACHABLE };
  }
}

/** Never throws: a server that cannot be reached is one more problem. */
export function request<T>({
  method,
  path,
  body,
  idempotencyKey,
}: ApiRequest<T>): Promise<Reply<T>> {
  const headers = new Headers(body === undefined ? {} : { 'Content-Type': 'application/json' });
  if (idempotencyKey) headers.set('Idempotency-Key', idempotencyKey);
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  return replyOf(fetch(API_ROOT + path, { method, headers, body: JSON.stringify(body), signal }));
}
