import { must } from '../support/api-client';
import { countOf } from '../support/cash';
import { advance, hasRoom, undoLatest } from './order-operations';

async function giveFloat(evening, rider, amount) {
  await evening.step(`float for ${rider.name}`, async () => {
    const reply = await evening.send(evening.staff, 'PUT', `/riders/${rider.id}/float`, { amount });
    return reply.status === 204 ? { float: { riderId: rider.id, amount } } : {};
  });
}

/** Few orders get as far as a rider's pocket by chance. */
async function collectCash(evening, rider, pick) {
  let order;
  await evening.step('take a cash order', async () => {
    const items = [{ name: 'Fries', quantity: 1, unitPrice: pick([300, 900]) }];
    const body = { items, payment: { method: 'CASH' }, tip: pick([0, 100]) };
    order = (await evening.send(evening.staff, 'POST', '/orders', body)).body;
  });
  await evening.step(`assign #${order.displayNumber}`, async () => {
    await evening.send(evening.staff, 'PUT', `/orders/${order.id}/rider`, { riderId: rider.id });
    return { isByHand: true };
  });
  await advance(evening, order, ([first]) => first, 5);
}

async function count(evening, body) {
  await evening.step('count', async () => {
    const reply = await evening.send(evening.staff, 'POST', '/settlements', body);
    return { count: { ...body, id: reply.body.id, isAccepted: reply.status === 201 } };
  });
}

export const CASH_OPERATIONS = {
  giveFloat: {
    weight: 1,
    run: (evening, { pick }) =>
      giveFloat(evening, pick(evening.riders), pick([2000, 2000, 500, 0])),
  },
  countCash: {
    weight: 2,
    async run(evening, { pick }) {
      const rider = pick(evening.riders);
      if (hasRoom(evening) && pick([true, false])) await collectCash(evening, rider, pick);
      const holding = pick((await must(evening.staff.get('/cash/holdings'))).holdings);
      if (!holding) return;
      const keepsFloat = holding.orders.length > 0 && pick([false, false, true]);
      const expected = holding.expected - (keepsFloat ? holding.float : 0);
      const body = countOf(holding, {
        float: keepsFloat ? undefined : holding.float,
        expected,
        counted: Math.max(0, expected + pick([0, 0, -500, 30])),
      });

      const meanwhile = pick(['nothing', 'nothing', 'undo', 'float', 'count']);
      const [first] = holding.orders;
      if (meanwhile === 'undo' && first) await undoLatest(evening, evening.orders.get(first.id));
      if (meanwhile === 'float') await giveFloat(evening, rider, 1000);
      if (meanwhile === 'count') await count(evening, body);
      await count(evening, body);
    },
  },
  takeBackSettlement: {
    weight: 1,
    async run(evening, { pick }) {
      const id = pick(evening.till.settlementIds);
      if (!id) return;
      await evening.step('take a settlement back', async () => {
        await evening.send(evening.staff, 'POST', `/settlements/${id}/undo`);
        return { takenBack: id };
      });
    },
  },
};
