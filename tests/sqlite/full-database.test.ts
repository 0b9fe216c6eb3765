import { expect } from 'vitest';
import { probeWrites } from '@/lib/server/platform/db/probe-writes';
import { must } from '../support/api-client';
import { test } from '../support/server-test';
import { SOUP } from '../support/shop';

test('with no room left, every order is either saved or told to try again', async ({
  app,
  shop,
}) => {
  const limitPages = (count) => app.db.$queryRawUnsafe(`PRAGMA max_page_count = ${count}`);
  const screen = await shop.follow('/events');
  const send = (n) =>
    shop.post('/orders', { ...SOUP, notes: 'x'.repeat(900) }, { 'Idempotency-Key': `order ${n}` });
  const saved = async () => (await must(shop.get('/orders'))).orders.length;
  const log = app.log.level;
  app.log.level = 'silent';

  await limitPages(1);
  const statuses = (await Promise.all(Array.from({ length: 20 }, (_, n) => send(n)))).map(
    ({ status }) => status,
  );
  expect(statuses).toContain(503);
  expect(statuses.filter((status) => status !== 503)).toEqual(Array(await saved()).fill(201));
  await expect(probeWrites(app)).rejects.toThrow('full');
  await expect.poll(() => screen.of('heartbeat').at(-1).data.isSaving).toBe(false);

  await limitPages(1_000_000);
  app.log.level = log;
  await probeWrites(app);
  await expect.poll(() => screen.of('heartbeat').at(-1).data.isSaving).toBe(true);
  for (let n = 0; n < 20; n++) await must(send(n));
  expect(await saved()).toBe(20);
});
