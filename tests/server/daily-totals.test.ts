import { parse } from 'csv-parse/sync';
import { expect } from 'vitest';
import { restoreBackup } from '@/lib/server/features/backups/restore-backup';
import { keepBackup } from '@/lib/server/features/backups/take-backup';
import { DETAILED_FACT } from '@/lib/server/features/reports/facts';
import { storeDailyTotals } from '@/lib/server/features/reports/store-totals';
import { must } from '../support/api-client';
import { plainReport } from '../support/plain-report';
import { apiOf, openTestApp, test } from '../support/server-test';
import { openShop, setUpOwner, shopAt } from '../support/shop';
import { wholeDatabase } from '../support/whole-database';

const DAY = '2026-03-06';
const THEN = { placedAt: `${DAY}T19:00:00Z` };
const summaryOf = (shop, from = DAY, to = from) =>
  must(shop.get(`/reports/summary?from=${from}&to=${to}`));

async function storedDays({ db }, { location }) {
  const rows = await db.dailyTotals.findMany({
    where: { locationId: location.id, isDue: false },
    orderBy: { businessDay: 'asc' },
  });
  return rows.map(({ businessDay }) => businessDay);
}

const withQueryHooks = (app, query) => ({ ...app, db: app.db.$extends({ query }) });

test('a report reads the orders of today alone, once past days are stored', async ({
  shop,
  app,
  owner,
  clock,
}) => {
  // The days straddle the pieces in which totals are read.
  for (const day of ['2025-03-08', '2025-05-08', '2025-05-09', DAY, '2026-03-07']) {
    clock.set(`${day}T19:00:00Z`);
    await shop.order('DELIVERED');
  }
  const daysRead = [];
  const watched = withQueryHooks(app, {
    $queryRawUnsafe({ args, query }) {
      if (args[1] === shop.location.id) daysRead.push(args[2]);
      return query(args);
    },
  });
  const api = apiOf(watched).with(owner.headers);
  const year = () => summaryOf(shopAt(api, shop.location), '2025-03-08', '2026-03-07');
  const unstored = await year();
  expect(daysRead.splice(0)).toHaveLength(5);

  await storeDailyTotals(app);
  expect(await year()).toEqual(unstored);
  const { locations } = await must(api.get('/reports/locations?from=2025-03-08'));
  expect(locations.find(({ slug }) => slug === shop.slug)).toMatchObject({
    orders: 5,
    revenue: 2500,
  });
  expect(daysRead).toEqual(['2026-03-07', '2026-03-07']);
});

test('a change to any column that reports read clears the day, and no other does', async ({
  shop,
  app,
}) => {
  const where = { id: (await shop.order('RECEIVED', THEN)).id };
  const values = { status: 'READY', currency: 'USD', isOnTime: true, items: [] };
  const isText = (column) => app.db.order.fields[column].typeName === 'String';
  for (const column of DETAILED_FACT) {
    await storeDailyTotals(app);
    await app.db.order.update({ where, data: { notes: column, searchText: column } });
    expect(await storedDays(app, shop)).toEqual([DAY]);
    const value = values[column] ?? (isText(column) ? 'other' : 7);
    await app.db.order.update({ where, data: { [column]: value } });
    expect(await storedDays(app, shop), column).toEqual([]);
  }
});

test('an order that is given another day, or deleted, leaves the one it was in', async ({
  shop,
  app,
}) => {
  const where = { id: (await shop.order('RECEIVED', THEN)).id };
  const counts = async () =>
    (await summaryOf(shop, DAY, '2026-03-07')).days.map((day) => day.orders);
  await storeDailyTotals(app);
  await app.db.order.update({ where, data: { businessDay: '2026-03-07' } });
  expect(await counts()).toEqual([0, 1]);
  await storeDailyTotals(app);
  await app.db.order.delete({ where });
  expect(await counts()).toEqual([0, 0]);
});

test('a write that lands while its day is being added up is not lost', async ({ shop, app }) => {
  const order = await shop.order('RECEIVED', THEN);
  const interrupted = withQueryHooks(app, {
    dailyTotals: {
      async updateMany({ args, query }) {
        if (args.where.locationId === shop.location.id) await shop.advance(order, 'CANCELLED');
        return query(args);
      },
    },
  });
  await storeDailyTotals(interrupted);
  expect(await summaryOf(shop)).toMatchObject({ cancelled: 1, revenue: 0 });
  await storeDailyTotals(app);
  expect(await storedDays(app, shop)).toEqual([DAY]);
  expect(await summaryOf(shop)).toMatchObject({ cancelled: 1, revenue: 0 });
});

test('two servers store the same days, and each sees the other’s edits', async ({
  shop,
  app,
  installation,
}) => {
  const second = await openTestApp(installation.env);
  const there = shopAt(apiOf(second).with(shop.headers), shop.location);
  const order = await shop.order('RECEIVED', THEN);
  await Promise.all([app, second].map((server) => storeDailyTotals(server)));
  expect(await storedDays(app, shop)).toEqual([DAY]);
  expect((await summaryOf(shop)).revenue).toBe(500);
  await there.advance(order, 'CANCELLED');
  await second.close();
  expect((await summaryOf(shop)).revenue).toBe(0);
});

test('erasing a customer takes their name out of the stored reasons at once', async ({
  shop,
  app,
}) => {
  const order = await shop.order('RECEIVED', { ...THEN, customer: { name: 'Zola Quist' } });
  await must(shop.move(order, 'CANCELLED', { reason: 'Zola rang' }));
  await storeDailyTotals(app);
  expect(JSON.stringify(await app.db.dailyTotals.findMany())).toContain('Zola rang');
  await must(shop.post(`/orders/${order.id}/erase-customer`));
  expect(await wholeDatabase(app)).not.toContain('Zola');
  expect((await summaryOf(shop)).reasons).toMatchObject([{ name: '', orders: 1 }]);
});

test('a dish that is never among a day’s twenty can lead the period', async ({ shop, app }) => {
  for (const day of ['04', '05', '06']) {
    const specials = Array.from({ length: 20 }, (_, n) => ({ name: `${day}/${n}`, quantity: 2 }));
    const items = [...specials, { name: '__proto__', quantity: 1 }];
    await shop.order('RECEIVED', { placedAt: `2026-03-${day}T19:00:00Z`, items });
  }
  await storeDailyTotals(app);
  const { dishes } = await summaryOf(shop, '2026-03-04', DAY);
  expect(dishes).toHaveLength(20);
  expect(dishes[0]).toMatchObject({ name: '__proto__', quantity: 3, orders: 3 });
});

test('the sample’s stored weeks agree with the history and the export, and go with it', async ({
  owner,
  app,
}) => {
  const shop = shopAt(owner, await must(owner.post('/sample', {})));
  await storeDailyTotals(app);
  const days = await storedDays(app, shop);
  const [from, to] = [days[20], days[27]];
  const report = await summaryOf(shop, from, to);
  expect(report).toMatchObject(await plainReport(app, shop.location.id, from, to));

  const behind = async (filter) => {
    const query = new URLSearchParams({ from, to, limit: '200', ...filter });
    return (await must(shop.get(`/orders?${query}`))).orders.length;
  };
  const { promises, riders, partners, reasons, heatMap } = report;
  const busiest = Math.max(...heatMap);
  expect(await behind({ onTime: 'false' })).toBe(promises.judged - promises.kept);
  expect(await behind({ riderId: riders[0].key })).toBe(riders[0].orders);
  expect(await behind({ partner: partners[0].key })).toBe(partners[0].orders);
  expect(await behind({ reason: reasons[0].key })).toBe(reasons[0].orders);
  expect(await behind({ weekHour: heatMap.indexOf(busiest) })).toBe(busiest);
  const { bytes } = await shop.get(`/exports/orders.csv?from=${from}&to=${to}`);
  const rows = parse(bytes, { bom: true, columns: true });
  expect(rows.filter((row) => row.order_total !== '')).toHaveLength(report.orders);

  await must(shop.delete(''));
  expect(await app.db.dailyTotals.count({ where: { locationId: shop.location.id } })).toBe(0);
});

test('a restore brings back the figures of its own moment', async ({ sites }) => {
  const site = await sites.empty();
  const app = await sites.open(site);
  const shop = await openShop(await setUpOwner(apiOf(app)));
  const order = await shop.order('RECEIVED', THEN);
  await storeDailyTotals(app);
  const [before, file] = [
    await summaryOf(shop, DAY, '2026-03-07'),
    await keepBackup(site, 'manual'),
  ];
  await shop.advance(order, 'CANCELLED');
  await shop.order('RECEIVED', { placedAt: '2026-03-07T19:00:00Z' });
  await storeDailyTotals(app);
  await app.close();

  await restoreBackup(site, file);
  const restored = await sites.open(site);
  const again = shopAt(apiOf(restored).with(shop.headers), shop.location);
  expect(await summaryOf(again, DAY, '2026-03-07')).toEqual(before);
  await storeDailyTotals(restored);
  expect(await storedDays(restored, shop)).toEqual([DAY]);
  await again.advance(order, 'CANCELLED');
  expect((await summaryOf(again)).cancelled).toBe(1);
});

test('a report is right even if someone empties the table', async ({ shop, app }) => {
  await shop.order('RECEIVED', THEN);
  await app.db.dailyTotals.deleteMany();
  expect((await summaryOf(shop)).revenue).toBe(500);
});

test('a server that is stopping stores no more days', async ({ shop, app }) => {
  await shop.order('RECEIVED', THEN);
  await storeDailyTotals(app, new Map(), AbortSignal.abort());
  expect(await storedDays(app, shop)).toEqual([]);
});
