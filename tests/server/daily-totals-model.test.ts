import { expect } from 'vitest';
import { addDays } from '@/lib/domain/business-day';
import { reindexOrders } from '@/lib/server/features/orders/reindex-orders';
import { storeDailyTotals } from '@/lib/server/features/reports/store-totals';
import { pastOrder } from '@/lib/server/features/sample/past-orders';
import { seededRandom } from '@/lib/server/features/sample/random';
import { must } from '../support/api-client';
import { imported } from '../support/imports';
import { plainReport } from '../support/plain-report';
import { test } from '../support/server-test';
import { unique } from '../support/shop';

const SEED = Number(process.env.MODEL_SEED ?? 1);
const ROUNDS = Number(process.env.MODEL_RUNS ?? 6);
const DAYS = [0, 1, 2, 3].map((n) => addDays('2026-03-02', n));
const NEXT = {
  RECEIVED: 'CONFIRMED',
  CONFIRMED: 'PREPARING',
  PREPARING: 'READY',
  READY: 'DELIVERED',
};

/** Each way in which a past day's orders can change. One that finds no order to act on does nothing. */
function operationsOn({ app, shop, clock, riders }, random) {
  const { db } = app;
  const locationId = shop.location.id;
  const someTime = () => `${random.pick(DAYS)}T${random.between(12, 21)}:00:00Z`;
  const someLines = () =>
    Array.from({ length: random.between(1, 3) }, () => ({
      name: random.pick(['Pizza', 'pizza', 'Soup', 'Crème 🍮']),
      quantity: random.between(1, 4),
      unitPrice: random.between(0, 2000),
      modifiers: [{ name: 'Message: for Zola', kind: 'ADD', unitPrice: random.between(0, 90) }],
    }));
  const onOne = (where, act) => async () => {
    const row = random.pick(
      await db.order.findMany({
        where: { locationId, ...where },
        orderBy: [{ businessDay: 'asc' }, { displayNumber: 'asc' }, { total: 'asc' }],
      }),
    );
    if (row) await act(await shop.read(row));
  };
  const isOpen = { status: { in: Object.keys(NEXT) } };

  return {
    take() {
      clock.set(someTime());
      return shop.order('RECEIVED', {
        items: someLines(),
        customer: { name: 'Zola Quist' },
        partnerName: random.pick(['Web', 'Phone', null]),
        charges: [{ label: 'Tip', kind: 'TIP', amount: random.between(1, 300) }],
      });
    },
    move: onOne(isOpen, async (order) => {
      clock.set(order.steps.at(-1).at);
      for (let left = random.between(1, 4); left > 0 && NEXT[order.status]; left--) {
        clock.advance(random.between(1, 900) * 1000);
        order = await shop.advance(order, NEXT[order.status], { riderId: random.pick(riders).id });
      }
    }),
    edit: onOne(isOpen, ({ id, version }) =>
      must(shop.patch(`/orders/${id}`, { version, items: someLines() })),
    ),
    cancel: onOne(isOpen, (order) =>
      must(shop.move(order, 'CANCELLED', { reason: random.pick(['Sold out', 'Zola rang']) })),
    ),
    undo: onOne({ customerName: 'Zola Quist', status: { not: 'RECEIVED' } }, (order) => {
      clock.set(order.steps.at(-1).at);
      return must(shop.post(`/orders/${order.id}/undo`, { from: order.status }));
    }),
    erase: onOne({ customerName: 'Zola Quist', finishedAt: { not: null } }, ({ id }) =>
      must(shop.post(`/orders/${id}/erase-customer`)),
    ),
    import() {
      const row = () => `${unique('n')},Paella,${random.between(1, 5)},11.50,${someTime()}`;
      return imported(
        shop,
        Buffer.from(`order,item,quantity,unit_price,placed_at\n${row()}\n${row()}`),
      );
    },
    async insertRows() {
      const location = await db.location.findUnique({ where: { id: locationId } });
      const row = () =>
        pastOrder(location, new Date(someTime()), random.between(100, 999), riders, random);
      await db.order.createMany({ data: [row(), row(), row()] });
    },
    async reindex() {
      await db.order.updateMany({
        where: { locationId, status: 'DELIVERED' },
        data: { isOnTime: null },
      });
      await storeDailyTotals(app);
      await db.location.update({ where: { id: locationId }, data: { reindexCursor: '' } });
      await reindexOrders(app);
    },
    changeCurrency: () => must(shop.patch('', { currency: random.pick(['EUR', 'USD', 'JPY']) })),
  };
}

test(
  'stored totals equal a plain sum over the orders, whatever is done to past days',
  { timeout: 60_000 + ROUNDS * 10_000 },
  async ({ app, shop, owner, clock }) => {
    const random = seededRandom(SEED);
    const riders = [await shop.rider('Marco'), await shop.rider('Aisha')];
    const operations = operationsOn({ app, shop, clock, riders }, random);
    const names = [...Object.keys(operations), 'take', 'take', 'move', 'move'];
    const [from, to] = DAYS.slice(2);
    const diary = [];

    async function check() {
      const { currency, previous, ...plain } = await plainReport(app, shop.location.id, from, to);
      const report = await must(shop.get(`/reports/summary?from=${from}&to=${to}`));
      expect(report, diary.join()).toMatchObject({ currency, previous, ...plain });
      const { locations } = await must(
        owner.get(`/reports/locations?from=${previous.from}&to=${previous.to}`),
      );
      expect(
        locations.find(({ slug }) => slug === shop.slug),
        diary.join(),
      ).toMatchObject(previous);
    }

    for (let round = 0; round < ROUNDS; round++) {
      for (const left = [...names]; left.length > 0;) {
        const [name] = left.splice(random.between(0, left.length - 1), 1);
        diary.push(name);
        clock.set('2026-03-09T12:00:00Z');
        await operations[name]();
        clock.set('2026-03-09T12:00:00Z');
        await check();
        if (random.chance(0.8)) await storeDailyTotals(app);
      }
    }
    await storeDailyTotals(app);
    expect(await app.db.dailyTotals.count({ where: { isDue: false } })).toBe(DAYS.length);
    await check();
  },
);
