import { useMutation } from '@tanstack/react-query';
import { nanoid } from 'nanoid';
import { toast } from 'sonner';
import type { ApiRequest } from '@/lib/client/api-request';
import { request } from '@/lib/client/request';
import { useProblemText } from './ProblemNotice';

/** For a switch or menu item that has no form to show a failure in. Resolves to whether it worked. */
export function useActionMutation(): (message: ApiRequest) => Promise<boolean> {
  const textOf = useProblemText();
  const { mutateAsync } = useMutation({
    mutationFn: (message: ApiRequest) => request({ ...message, idempotencyKey: nanoid() }),
    onSuccess: (reply) => {
      if (!reply.ok) toast.error(textOf(reply.problem));
    },
  });
  return async (message) => (await mutateAsync(message)).ok;
}
