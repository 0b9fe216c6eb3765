import { setTimeout as sleep } from 'node:timers/promises';
import { must } from '../../tests/support/api-client';
import { percentile, rounded, secondsSince } from './figures';

type Client = { post: (path: string, body: object) => Promise<unknown> };

/**
 * Moves orders forward and back at a steady rate, and gives each request's time in ms. They take
 * turns, as a reply carries the order's history, and no real order has a long one.
 */
export async function timeMoves(
  api: Client,
  orders: { id: string }[],
  perSecond: number,
  isDone: (count: number) => boolean,
): Promise<number[]> {
  const times: number[] = [];
  while (times.length % 2 === 1 || !isDone(times.length)) {
    const { id } = orders[Math.floor(times.length / 2) % orders.length];
    const start = performance.now();
    const [path, body] =
      times.length % 2
        ? ['undo', { from: 'CONFIRMED' }]
        : ['move', { from: 'RECEIVED', to: 'CONFIRMED' }];
    await must(api.post(`/orders/${id}/${path}`, body));
    times.push(performance.now() - start);
    // Jitter keeps the moves from falling into step with anything else.
    await sleep(
      Math.max(0, (1000 / perSecond) * (0.5 + Math.random()) - (performance.now() - start)),
    );
  }
  return times;
}

export interface Disturbance {
  seconds: number;
  moveP95Ms: number;
  longestMoveMs: number;
}

/** How long `work` takes, and what it does to a steady run of moves. */
export async function movesDuring(
  { key, orders }: { key: Client; orders: { id: string }[] },
  work: () => Promise<unknown>,
  perSecond = 10,
): Promise<Disturbance> {
  const start = performance.now();
  let seconds: number | undefined;
  const [, moves] = await Promise.all([
    work().finally(() => (seconds = secondsSince(start))),
    timeMoves(key, orders, perSecond, () => seconds !== undefined),
  ]);
  const [moveP95Ms, longestMoveMs] = [0.95, 1].map((share) => rounded(percentile(moves, share)));
  return { seconds, moveP95Ms, longestMoveMs };
}
