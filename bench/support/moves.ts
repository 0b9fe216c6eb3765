import { setTimeout as sleep } from 'node:timers/promises';
import { must } from '../../tests/support/api-client';

type Client = { post: (path: string, body: object) => Promise<unknown> };

/** Moves one order forward and back at a steady rate, and gives each request's time in ms. */
export async function timeMoves(
  api: Client,
  orderId: string,
  perSecond: number,
  isDone: (count: number) => boolean,
): Promise<number[]> {
  const times: number[] = [];
  while (times.length % 2 === 1 || !isDone(times.length)) {
    const start = performance.now();
    const [path, body] =
      times.length % 2
        ? ['undo', { from: 'CONFIRMED' }]
        : ['move', { from: 'RECEIVED', to: 'CONFIRMED' }];
    await must(api.post(`/orders/${orderId}/${path}`, body));
    times.push(performance.now() - start);
    // Jitter keeps the moves from falling into step with anything else.
    await sleep(
      Math.max(0, (1000 / perSecond) * (0.5 + Math.random()) - (performance.now() - start)),
    );
  }
  return times;
}
