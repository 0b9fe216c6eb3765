import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, expect, vi } from 'vitest';
import { OrderStore } from '@/lib/client/order-store';
import { placeBeside } from '@/lib/client/place-beside';
import { updateOrderStatus } from '@/lib/client/update-order-status';
import { nextStatus } from '@/lib/domain/moves';
import { seededRandom } from '@/lib/server/features/sample/random';
import { must } from '../support/api-client';
import { test } from '../support/server-test';

afterEach(() => vi.unstubAllGlobals());

/** Loses, repeats and delays requests, replies and single events, until `isFaulty` is cleared. */
function unreliableNetwork(shop, random) {
  const network = { isFaulty: true };
  const strikes = (odds) => network.isFaulty && random.chance(odds);
  const dawdle = () => strikes(0.5) && sleep(random.between(1, 25));

  function garbled(body, signal) {
    const seen = [];
    async function transform(frame, stream) {
      await dawdle();
      if (strikes(0.03)) return stream.terminate();
      if (!strikes(0.08)) stream.enqueue(frame);
      seen.push(frame);
      if (strikes(0.15)) stream.enqueue(random.pick(seen));
    }
    return body.pipeThrough(new TransformStream({ transform }), { signal });
  }

  network.fetch = async (url, { method = 'GET', body, headers = [], signal }) => {
    const send = () => shop.open(method, url, body, Object.fromEntries(headers));
    await dawdle();
    if (strikes(0.08)) throw new TypeError('The request was lost');
    if (method !== 'GET' && strikes(0.2)) await send();
    const response = await send();
    if (url.includes('/events')) return new Response(garbled(response.body, signal), response);
    await dawdle();
    if (strikes(0.08)) throw new TypeError('The reply was lost');
    return response;
  };
  return network;
}

function act(store, random) {
  const { orders, ordersByStatus } = store.state.getState();
  const order = random.pick([...orders.values()]);
  const { id: orderId, status } = order;
  const advance = (ids) =>
    updateOrderStatus(store, ids, nextStatus(order, 'owner') ?? status, { courierName: 'Marco' });
  random.pick([
    () => advance(orderId),
    () => advance(orderId),
    () => advance([...orders.keys()]),
    () => updateOrderStatus(store, orderId, 'CANCELLED', { reason: 'Test' }),
    () => store.submit({ kind: 'undo', orderId, from: status }),
    () => store.submit({ kind: 'priority', orderId, priority: random.pick(['HIGH', 'NORMAL']) }),
    () => placeBeside(store, [orderId], random.pick(ordersByStatus[status]).id, 'after'),
  ])();
}

const byId = (orders) => [...orders].sort((a, b) => a.id.localeCompare(b.id));

test.for([1, 2, 3])(
  'screens converge on the server over a faulty network (seed %i)',
  async (seed, { shop }) => {
    const random = seededRandom(seed);
    const network = unreliableNetwork(shop, random);
    vi.stubGlobal('fetch', network.fetch);
    for (let n = 0; n < 5; n++) await shop.order();
    const screens = ['a', 'b', 'c'].map(
      (viewerId) => new OrderStore({ location: shop.location, role: 'owner', viewerId }),
    );
    const disconnects = screens.map((store) => store.connect());
    const states = () => screens.map((store) => store.state.getState());
    await expect.poll(() => states().every(({ isLoaded }) => isLoaded)).toBe(true);

    for (let step = 0; step < 80; step++) {
      if (random.chance(0.05)) await shop.order();
      act(random.pick(screens), random);
      await sleep(random.between(0, 15));
    }
    await expect
      .poll(() => states().every(({ pendingCount }) => pendingCount === 0), { timeout: 40_000 })
      .toBe(true);
    network.isFaulty = false;

    const board = await must(shop.get('/board'));
    expect(board.seq).toBeGreaterThan(20);
    await expect
      .poll(() => states().map(({ ordersByStatus }) => byId(Object.values(ordersByStatus).flat())))
      .toEqual(screens.map(() => byId(board.orders)));
    for (const disconnect of disconnects) disconnect();
  },
);
