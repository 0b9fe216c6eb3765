import { useMutation } from '@tanstack/react-query';
import { nanoid } from 'nanoid';
import { useRef, useState } from 'react';
import type { Problem } from '@/lib/api/problem';
import type { ApiRequest } from '@/lib/client/api-request';
import { isWorthRetrying, request, type Reply } from '@/lib/client/request';

interface FormMutation {
  isBusy: boolean;
  /** Why the last attempt failed. It stays during the next, so that the form does not jump. */
  problem: Problem | null;
  /** Resolves to null if another submission is still under way. */
  send: <T>(message: ApiRequest<T>) => Promise<Reply<T> | null>;
}

/** Sends a form once: a double click is ignored, and a retry reuses its Idempotency-Key. */
export function useFormMutation(): FormMutation {
  const [problem, setProblem] = useState<Problem | null>(null);
  const last = useRef({ isOpen: false, text: '', key: '' });
  const { isPending, mutateAsync } = useMutation({
    mutationFn: (message: ApiRequest) => request(message),
    onSuccess: (reply) => setProblem(reply.ok ? null : reply.problem),
  });

  async function send<T>(message: ApiRequest<T>): Promise<Reply<T> | null> {
    if (last.current.isOpen) return null;
    const text = JSON.stringify(message);
    const key = text === last.current.text ? last.current.key : nanoid();
    last.current = { isOpen: true, text, key };
    // A mutation has one type of reply, but a form may call several endpoints.
    const reply = (await mutateAsync({ idempotencyKey: key, ...message })) as Reply<T>;
    const isUndecided = !reply.ok && isWorthRetrying(reply.problem);
    last.current = { isOpen: false, text: isUndecided ? text : '', key };
    return reply;
  }

  return { isBusy: isPending, problem, send };
}
