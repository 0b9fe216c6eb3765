import { SECOND_MS } from '@/lib/domain/time';
import { Backoff } from './backoff';
import { isWorthRetrying, request, type Reply } from './request';

/** Long enough that a report which keeps timing out does not keep the server busy. */
const MAX_DELAY_MS = 30 * SECOND_MS;

/** Gets a path until it is answered or refused, and passes on each reply. Returns the way to stop. */
export function getWithRetries<T>(path: string, onReply: (reply: Reply<T>) => void): () => void {
  const backoff = new Backoff(MAX_DELAY_MS);
  let isWanted = true;

  async function run(): Promise<void> {
    while (isWanted) {
      const reply = await request<T>({ method: 'GET', path });
      if (!isWanted) return;
      onReply(reply);
      // A read changes nothing, so it is safe to repeat after a fault of the server too.
      if (reply.ok || !(isWorthRetrying(reply.problem) || reply.problem.code === 'internal'))
        return;
      await backoff.wait();
    }
  }

  void run();
  return () => {
    isWanted = false;
    backoff.reset();
  };
}
