import { nanoid } from 'nanoid';
import { useRef, useState } from 'react';
import type { Problem } from '@/lib/api/problem';
import { isWorthRetrying, request, type ApiRequest, type Reply } from '@/lib/client/request';

export interface Submission {
  isBusy: boolean;
  problem: Problem | null;
  /** Resolves to null if another submission is still under way. */
  send: <T>(message: ApiRequest) => Promise<Reply<T> | null>;
}

/** Sends a form once: a double click is ignored, and a retry reuses its Idempotency-Key. */
export function useSubmit(): Submission {
  const [isBusy, setBusy] = useState(false);
  const [problem, setProblem] = useState<Problem | null>(null);
  const last = useRef({ isOpen: false, text: '', key: '' });

  async function send<T>(message: ApiRequest): Promise<Reply<T> | null> {
    if (last.current.isOpen) return null;
    const text = JSON.stringify(message);
    const key = text === last.current.text ? last.current.key : nanoid();
    last.current = { isOpen: true, text, key };
    setBusy(true);
    const reply = await request<T>({ idempotencyKey: key, ...message });
    const isUndecided = !reply.ok && isWorthRetrying(reply.problem);
    last.current = { isOpen: false, text: isUndecided ? text : '', key };
    setBusy(false);
    setProblem(reply.ok ? null : reply.problem);
    return reply;
  }

  return { isBusy, problem, send };
}
