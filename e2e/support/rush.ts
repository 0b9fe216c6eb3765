import { setTimeout as sleep } from 'node:timers/promises';
import { must } from '../../tests/support/api-client';
import { SOUP, unique } from '../../tests/support/shop';
import { column } from './board';
import { expect, expectLive } from './browser-test';

const PATH = ['RECEIVED', 'CONFIRMED', 'PREPARING', 'READY'];
const MAX_ORDERS = 400;
const MAX_TRIES = 1000;

/**
 * Places and moves orders from several clients until stopped. A request that gets no verdict is
 * sent again with its key. One that was acknowledged never is, so a loss cannot be papered over.
 */
export function startRush(shop, clients = 4) {
  const rush = { acknowledged: new Map(), writes: 0, unanswered: 0, isOver: false };

  async function send(path, body) {
    const key = { 'Idempotency-Key': unique('write') };
    for (let tries = 0; tries < MAX_TRIES; tries++, await sleep(50)) {
      const reply = await shop.post(path, body, key).catch(() => ({ status: 503 }));
      if (reply.status < 300) {
        rush.writes++;
        rush.acknowledged.set(reply.body.id, reply.body.status);
        return reply.body;
      }
      if (reply.status !== 503) throw new Error(`${reply.status}: ${JSON.stringify(reply.body)}`);
      rush.unanswered++;
    }
    throw new Error(`${path} was never answered`);
  }

  async function client() {
    while (!rush.isOver && rush.acknowledged.size < MAX_ORDERS) {
      const { id, displayNumber } = await send('/orders', SOUP);
      for (const [index, to] of PATH.slice(1, 1 + (displayNumber % PATH.length)).entries()) {
        await send(`/orders/${id}/move`, { from: PATH[index], to });
      }
    }
  }

  const running = Promise.all(Array.from({ length: clients }, client));
  return Object.assign(rush, {
    stop() {
      rush.isOver = true;
      return running;
    },
  });
}

/** The database holds each acknowledged order and move once and nothing else, and the screen agrees. */
export async function expectNothingLost({ acknowledged }, shop, page) {
  const { orders } = await must(shop.get('/board'));
  expect(new Map(orders.map(({ id, status }) => [id, status]))).toEqual(acknowledged);
  expect(new Set(orders.map(({ displayNumber }) => displayNumber)).size).toBe(orders.length);
  for (const order of orders) {
    const moves = (await shop.read(order)).history.slice(1).map(({ to }) => to);
    expect(moves).toEqual(PATH.slice(1, PATH.indexOf(order.status) + 1));
  }

  await expectLive(page);
  // Tall enough for the columns to hold every card at once.
  await page.setViewportSize({ width: 1920, height: 30_000 });
  for (const status of PATH) {
    const shown = () =>
      column(page, status)
        .locator('[data-order-id]')
        .evaluateAll((cards) => cards.map(({ dataset }) => dataset.orderId).sort());
    await expect.poll(shown).toEqual(
      orders
        .filter((order) => order.status === status)
        .map(({ id }) => id)
        .sort(),
    );
  }
}
