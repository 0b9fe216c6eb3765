import { expect, onTestFinished } from 'vitest';
import { TIMED_JOBS } from '@/lib/server/app';
import { pollChannels } from '@/lib/server/features/channels/poll-channels';
import { runJobs } from '@/lib/server/platform/jobs/run-jobs';
import { must } from '../support/api-client';
import { mockPrinter } from '../support/mock-printer';
import { mockService } from '../support/mock-service';
import { drainQueue } from '../support/queue';
import { test } from '../support/server-test';
import { openShop } from '../support/shop';
import { connect, wooOrder } from '../support/vendors';

/** Answers nothing until it is released. */
async function hungService(reply = {}) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const service = await mockService(() => released.then(() => reply));
  onTestFinished(release);
  return Object.assign(service, { release });
}

/** Runs the timed jobs as a server does, until the test ends or the result is called. */
function serve(app) {
  const stopping = new AbortController();
  const running = runJobs(app, TIMED_JOBS, stopping.signal);
  const stop = () => {
    stopping.abort();
    return running;
  };
  onTestFinished(() => void stop());
  return stop;
}

async function printSomething(shop) {
  const printer = await mockPrinter();
  const { id } = await must(shop.post('/printers', { name: 'Pass', ...printer.address }));
  await must(shop.post(`/orders/${(await shop.order()).id}/print`, { printerId: id }));
  return printer;
}

async function polledShop(shop, site, app) {
  const channel = await connect(shop, 'woocommerce', { apiUrl: site.origin, apiKey: 'ck:cs' });
  onTestFinished(() => app.db.channel.deleteMany({ where: { id: channel.id } }));
  return channel;
}

test.for([
  { webhooks: 1, orders: 120, inFlight: 10 },
  { webhooks: 60, orders: 2, inFlight: 120 },
])(
  'a print does not wait for $webhooks hung webhooks with $orders orders each',
  async ({ webhooks, orders, inFlight }, { shop, owner, app }) => {
    const receiver = await hungService();
    for (let n = 0; n < webhooks; n++) await must(shop.post('/webhooks', { url: receiver.origin }));
    for (let n = 0; n < orders; n++) await shop.order();
    const stop = serve(app);
    await expect.poll(() => receiver.requests.length).toBe(inFlight);

    const printer = await printSomething(await openShop(owner));
    await expect.poll(() => printer.jobs.length).toBe(1);
    // No call has been given up, so it was not a time-out that let the print through.
    const here = { locationId: shop.location.id };
    expect(await app.db.job.count({ where: { ...here, result: { not: null } } })).toBe(0);
    expect(receiver.requests).toHaveLength(inFlight);

    receiver.release();
    await expect.poll(() => app.db.job.count({ where: { ...here, status: 'done' } })).toBe(120);
    await stop();
    expect(receiver.requests).toHaveLength(120);
  },
);

test('a message that hangs does not hold up a later order’s to the same webhook', async ({
  shop,
  app,
}) => {
  const receiver = await hungService();
  await must(shop.post('/webhooks', { url: receiver.origin }));
  await shop.order('CONFIRMED');
  const stop = serve(app);
  await expect.poll(() => receiver.requests.length).toBe(1);
  const later = await shop.order();
  await expect.poll(() => receiver.requests.length).toBe(2);
  expect(JSON.parse(receiver.requests[1].body).data.id).toBe(later.id);
  receiver.release();
  await expect.poll(() => receiver.requests.length).toBe(3);
  await stop();
});

test('two servers send each message once, and each order’s in order', async ({ shop, app }) => {
  const receiver = await mockService();
  await must(shop.post('/webhooks', { url: receiver.origin }));
  const orders = [];
  for (let n = 0; n < 25; n++) orders.push(await shop.order('PREPARING'));
  await drainQueue(app);
  const sent = receiver.requests.map(({ body }) => JSON.parse(body).data);
  expect(
    orders.map((order) => sent.filter(({ id }) => id === order.id).map(({ status }) => status)),
  ).toEqual(Array(25).fill(['RECEIVED', 'CONFIRMED', 'PREPARING']));
});

test('a lane whose server has gone silent is taken over when its lease ends', async ({
  shop,
  app,
  clock,
}) => {
  const receiver = await hungService();
  await must(shop.post('/webhooks', { url: receiver.origin }));
  await shop.order('CONFIRMED');
  const silent = drainQueue(app);
  await expect.poll(() => receiver.requests.length).toBe(1);
  receiver.answer = () => ({});
  const sentAfter = async (seconds) => {
    clock.advance(seconds * 1000);
    await drainQueue(app);
    return receiver.requests.map(({ body }) => JSON.parse(body).data.status);
  };
  expect(await sentAfter(59)).toEqual(['RECEIVED']);
  expect(await sentAfter(2)).toEqual(['RECEIVED', 'RECEIVED', 'CONFIRMED']);
  receiver.release();
  await silent;
});

/** A poll also asks for the trash, and now and then for the webhooks. */
const pollsOf = ({ requests }) =>
  requests.filter(({ url }) => url.pathname.endsWith('/orders') && !url.searchParams.has('status'));

test('a shop is polled while another’s poll hangs', async ({ shop, owner, app }) => {
  const slow = await hungService({ body: [] });
  const { id } = await polledShop(shop, slow, app);
  const stop = serve(app);
  await expect.poll(() => slow.requests.length).toBe(1);

  const quick = await mockService(() => ({ body: [] }));
  await polledShop(await openShop(owner), quick, app);
  await expect.poll(() => pollsOf(quick).length).toBe(1);
  expect(await app.db.channel.findUnique({ where: { id } })).toMatchObject({ pollError: null });
  slow.release();
  await stop();
  expect(pollsOf(slow)).toHaveLength(1);
});

test('a shop whose pages take minutes is not polled twice at once', async ({
  shop,
  app,
  clock,
}) => {
  const site = await mockService(async () => {
    if (site.requests.length > 8) return { status: 500 };
    clock.advance(14_000);
    await pollChannels(app);
    return { body: [wooOrder()], headers: { 'X-WP-TotalPages': '8' } };
  });
  await polledShop(shop, site, app);
  await pollChannels(app);
  expect(
    pollsOf(site)
      .map(({ url }) => url.searchParams.get('page'))
      .join(''),
  ).toBe('12345678');
});

test('a poll gives way when the shop’s address is changed meanwhile', async ({ shop, app }) => {
  const old = await hungService({ body: [wooOrder()], headers: { 'X-WP-TotalPages': '2' } });
  const { id } = await polledShop(shop, old, app);
  const polling = pollChannels(app);
  await expect.poll(() => old.requests.length).toBe(1);
  const moved = await mockService(() => ({ body: [] }));
  await must(shop.patch(`/channels/${id}`, { apiUrl: moved.origin, apiKey: 'ck:cs' }));
  old.release();
  await polling;
  await pollChannels(app);
  expect([old.requests.length, pollsOf(moved).length]).toEqual([1, 1]);
});
