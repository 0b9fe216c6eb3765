import { expect } from 'vitest';
import { storeDailyTotals } from '@/lib/server/features/reports/store-totals';
import { must } from '../support/api-client';
import { test } from '../support/server-test';

const DAY = '2026-03-06';

test('a write that commits only after its day’s totals were sent is not lost', async ({
  shop,
  app,
}) => {
  const { id } = await shop.order('RECEIVED', { placedAt: `${DAY}T19:00:00Z` });
  const waiting = () => app.db.$queryRaw`
    SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
  let storing;
  await app.db.$transaction(async (tx) => {
    await tx.order.update({ where: { id }, data: { total: 900 } });
    storing = storeDailyTotals(app);
    await expect.poll(waiting, { timeout: 10_000 }).toHaveLength(1);
  });
  await storing;
  expect((await must(shop.get(`/reports/summary?from=${DAY}&to=${DAY}`))).revenue).toBe(900);
});
