import { nanoid } from 'nanoid';
import { toast } from 'sonner';
import { request, type ApiRequest } from '@/lib/client/request';
import { useProblemText } from './ProblemNotice';

/** For a switch or menu item that has no form to show a failure in. Resolves to whether it worked. */
export function useSend(): (message: ApiRequest) => Promise<boolean> {
  const textOf = useProblemText();
  return async (message) => {
    const reply = await request({ ...message, idempotencyKey: nanoid() });
    if (!reply.ok) toast.error(textOf(reply.problem));
    return reply.ok;
  };
}
