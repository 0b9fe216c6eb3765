import { must } from '../support/api-client';
import { advance, isOpen, undoLatest } from './order-operations';

async function settle(evening, orderIds, isSettled) {
  await evening.step('settle', async () => {
    const reply = await evening.send(evening.staff, 'POST', '/cash', { orderIds, isSettled });
    return reply.status === 204 ? { settled: { orderIds, isSettled } } : {};
  });
}

async function leave(evening, rider, isRemoved) {
  await evening.step(`${rider.name} leaves`, async () => {
    const path = `/riders/${rider.id}`;
    const reply = await (isRemoved
      ? evening.send(evening.staff, 'DELETE', path)
      : evening.send(evening.staff, 'PATCH', path, { isOnShift: false }));
    if (reply.status >= 300) return;
    rider.hasLeft = isRemoved ? 'for good' : 'for tonight';
    evening.formerRiders.push(rider);
    const successor = await evening.shop.rider(`${rider.name}’s cousin`);
    evening.riders = evening.riders.map((other) => (other === rider ? successor : other));
  });
}

export const RIDER_OPERATIONS = {
  assign: {
    weight: 2,
    async run(evening, { pick, anOrder }) {
      const order = anOrder(isOpen);
      if (!order) return;
      const body = { riderId: pick([...evening.riders, ...evening.riders, { id: null }]).id };
      await evening.step(`assign #${order.displayNumber}`, async () => {
        await evening.send(evening.staff, 'PUT', `/orders/${order.id}/rider`, body);
        return { isByHand: true };
      });
    },
  },
  report: {
    weight: 3,
    async run(evening, { pick, anOrder }) {
      const order = anOrder(({ status, riderId }) => riderId && status === 'PICKED_UP');
      const rider = evening.riders.find(({ id }) => id === order?.riderId);
      if (!rider) return;
      const step = pick(['undelivered', 'undelivered', 'delivered', 'undo_pick_up']);
      await evening.step(`${rider.name} reports #${order.displayNumber}`, async () => {
        const body = { step, note: 'Nobody answers' };
        const reply = await evening.send(rider.phone, 'POST', `/orders/${order.id}`, body);
        return step === 'undelivered' && reply.status === 204 ? { problem: order.id } : {};
      });
    },
  },
  settle: {
    weight: 2,
    async run(evening, { pick }) {
      const held = pick((await must(evening.staff.get('/cash'))).cash);
      if (held) await settle(evening, held.orderIds, true);
    },
  },
  reopenSettlement: {
    weight: 1,
    async run(evening, { anOrder }) {
      const order = anOrder((candidate) => evening.factsOf(candidate).settlement);
      if (order) await settle(evening, [order.id], false);
    },
  },
  leave: {
    weight: 1,
    run: (evening, { pick }) => leave(evening, pick(evening.riders), pick([true, false])),
  },
  /** Too long a chain to come about often by chance. */
  deliverAgain: {
    weight: 2,
    async run(evening, { pick, anOrder }) {
      const order = anOrder(({ riderId, status }) => riderId && status === 'DELIVERED');
      if (!order) return;
      const rider = evening.riders.find(({ id }) => id === order.riderId);
      const meanwhile = pick(['settles', 'leaves', 'nothing']);
      if (meanwhile === 'settles') await settle(evening, [order.id], true);
      if (meanwhile === 'leaves' && rider) await leave(evening, rider, true);
      await undoLatest(evening, evening.orders.get(order.id));
      await advance(evening, order, pick, 1);
    },
  },
};
