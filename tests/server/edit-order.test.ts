import { expect } from 'vitest';
import { must } from '../support/api-client';
import { test } from '../support/server-test';
import { EXAMPLE_ORDER } from '../support/shop';

const edit = (api, { id, version }, fields) => api.patch(`/orders/${id}`, { version, ...fields });

test('an edit changes what it names and nothing else', async ({ shop }) => {
  const order = await shop.order('RECEIVED', EXAMPLE_ORDER);
  const edited = await must(edit(shop, order, { customer: { phone: '555' }, notes: null }));
  expect(edited).toEqual({
    ...order,
    customer: { name: 'Test Customer', phone: '555' },
    notes: null,
    version: 2,
    seq: 2,
    history: [
      order.history[0],
      expect.objectContaining({ type: 'edited', fields: ['customer', 'notes'] }),
    ],
  });
});

test('the second of two edits to one version is refused, with the current order', async ({
  shop,
}) => {
  const order = await shop.order();
  await must(edit(shop, order, { notes: 'First' }));
  expect(await edit(shop, order, { notes: 'Second' })).toMatchObject({
    status: 409,
    body: { code: 'stale', order: { notes: 'First', version: 2 } },
  });
});

test('a sender’s own total moves by the value of the edit, and lines keep their ids', async ({
  shop,
}) => {
  const order = await shop.order('RECEIVED', { total: 450 });
  const items = [
    { name: 'Bread', quantity: 2, unitPrice: 100 },
    { ...order.items[0], id: undefined },
  ];
  const edited = await must(edit(shop, order, { items }));
  expect(edited.total).toBe(650);
  expect(edited.items[1]).toEqual(order.items[0]);
});

test('a price given to a line moves the total by as much, and the sender’s adjustment stays', async ({
  shop,
}) => {
  const pizza = { name: 'Pizza', quantity: 1 };
  const order = await shop.order('RECEIVED', { items: [pizza], total: 1400 });
  const priced = await must(edit(shop, order, { items: [{ ...pizza, unitPrice: 1200 }] }));
  expect(priced.total).toBe(2600);
  const items = [{ ...pizza, quantity: 2, unitPrice: 1200 }];
  expect((await must(edit(shop, priced, { items }))).total).toBe(3800);
});

test('a new address drops the old coordinates', async ({ shop }) => {
  const order = await shop.order('RECEIVED', EXAMPLE_ORDER);
  const { address } = await must(edit(shop, order, { address: { text: '2 Other Road' } }));
  expect(address).toEqual({
    text: '2 Other Road',
    instructions: 'Ring twice',
    lat: null,
    lng: null,
  });
});

test('fields that cannot be edited, and finished orders, are refused', async ({ shop }) => {
  expect((await edit(shop, await shop.order(), { status: 'READY' })).status).toBe(422);
  expect((await edit(shop, await shop.order('DELIVERED'), { notes: 'x' })).body.code).toBe(
    'order_finished',
  );
  expect((await edit(shop, await shop.order('PICKED_UP'), { type: 'DINE_IN' })).status).toBe(422);
});

test('an outside edit alerts until its latest version is acknowledged', async ({ shop }) => {
  const program = await shop.key('operator');
  const acknowledge = ({ id, version }) => shop.post(`/orders/${id}/acknowledge`, { version });
  expect((await must(edit(program, await shop.order(), { notes: 'Early' }))).alert).toBeNull();

  const first = await must(edit(program, await shop.order('PREPARING'), { notes: 'One' }));
  const second = await must(edit(program, first, { notes: 'Two' }));
  expect(second.alert).toBe('EDITED');
  expect((await acknowledge(first)).body.code).toBe('stale');
  expect((await must(acknowledge(second))).alert).toBeNull();
});

test('an outside cancellation stays on the board until the front and a cook have seen it', async ({
  shop,
  clock,
}) => {
  const program = await shop.key('operator');
  const { id } = await shop.order('PREPARING');
  const move = { from: 'PREPARING', to: 'CANCELLED', reason: 'Customer' };
  const { version } = await must(program.post(`/orders/${id}/move`, move));
  clock.advance(12 * 3_600_000);
  expect((await must(shop.get('/board'))).orders).toMatchObject([{ id, alert: 'CANCELLED' }]);
  await must(shop.post(`/orders/${id}/acknowledge`, { version }));
  expect((await must(shop.get('/board'))).orders).toMatchObject([{ id, alert: null }]);
  await must(shop.post(`/orders/${id}/seen`, { version }));
  expect((await must(shop.get('/board'))).orders).toEqual([]);
});
