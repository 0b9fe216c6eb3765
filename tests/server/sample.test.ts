import { expect } from 'vitest';
import { optionPrice, sizeOf } from '@/lib/domain/menu';
import { advanceRushes, RUSH_TICK_MS } from '@/lib/server/features/sample/rush';
import { moveSampleRiders } from '@/lib/server/features/sample/sample-riders';
import { must } from '../support/api-client';
import { apiOf, openTestApp, test } from '../support/server-test';
import { setUpOwner } from '../support/shop';

test('the sample is added once, however many ask on however many servers', async ({ fresh }) => {
  const owner = await setUpOwner(fresh.api);
  const second = fresh.env.DATABASE_URL ? await openTestApp(fresh.env) : null;
  const other = second ? apiOf(second).with(owner.headers) : owner;
  const samples = await Promise.all(
    [owner, other, owner].map((as) => must(as.post('/sample', {}))),
  );
  await second?.close();
  expect(samples.map(({ slug }) => slug)).toEqual(['sample', 'sample', 'sample']);
  const { location, rider, zone } = fresh.app.db;
  expect([await location.count(), await rider.count(), await zone.count()]).toEqual([2, 3, 2]);
});

test('the sample’s orders follow its menu and zones, and it has a regular', async ({ fresh }) => {
  const sample = (await setUpOwner(fresh.api, { sample: true })).at('/api/v1/locations/sample');
  const { items: dishes, optionGroups } = await must(sample.get('/menu'));
  const { orders } = await must(sample.get('/orders?limit=200'));
  const options = optionGroups.flatMap((group) => group.options);
  for (const line of orders.flatMap(({ items }) => items)) {
    const dish = dishes.find(({ name }) => name === line.name);
    const size = sizeOf(dish, line.modifiers.slice(0, 1));
    expect([line.unitPrice, !!size]).toEqual([(size ?? dish).price, dish.sizes.length > 0]);
    for (const { name, unitPrice } of line.modifiers.slice(size ? 1 : 0)) {
      expect(unitPrice).toBe(
        optionPrice(
          options.find((option) => option.name === name),
          size,
        ),
      );
    }
  }
  for (const { id } of orders.filter(({ type }) => type === 'DELIVERY').slice(0, 20)) {
    const { address, items, charges } = await must(sample.get(`/orders/${id}`));
    const { deliveryFee } = await must(sample.post('/quote', { address, items }));
    expect(charges).toMatchObject([{ kind: 'fee', amount: deliveryFee }]);
  }
  expect(orders.some(({ tip }) => tip > 0)).toBe(true);
  expect((await must(sample.get(''))).openingHours).toHaveLength(14);
  const { customer } = await must(sample.get('/customer?phone=%2B12025550100'));
  expect(customer).toMatchObject({ name: 'Amara Okafor', allergyNote: 'Peanuts' });
});

test('the planner dispatches the rush: riders leave with whole runs, and no food is left behind', async ({
  fresh,
  clock,
}) => {
  const sample = (await setUpOwner(fresh.api, { sample: true })).at('/api/v1/locations/sample');
  const before = (await must(sample.get('/board'))).orders;
  await must(sample.put('/rush', { on: true }));
  const loads = new Set();
  for (let tick = 0; tick < 120; tick++) {
    clock.advance(RUSH_TICK_MS);
    await moveSampleRiders(fresh.app);
    await advanceRushes(fresh.app);
    const out = await fresh.app.db.order.groupBy({
      by: ['riderId'],
      where: { status: 'PICKED_UP' },
      _count: true,
    });
    for (const { _count } of out) loads.add(_count);
  }
  expect(Math.max(...loads)).toBeLessThanOrEqual(3);
  for (const { id } of before.filter(
    ({ type, status, riderId }) => type === 'DELIVERY' && status === 'READY' && !riderId,
  )) {
    const { history } = await must(sample.get(`/orders/${id}`));
    expect(history.map(({ type, to }) => to ?? type).slice(-3)).toEqual([
      'assigned',
      'PICKED_UP',
      'DELIVERED',
    ]);
  }
  const { orders } = await must(sample.get('/board'));
  const sent = orders.filter(({ id, riderId }) => riderId && !before.some((old) => old.id === id));
  expect(sent.length).toBeGreaterThan(2);
});
