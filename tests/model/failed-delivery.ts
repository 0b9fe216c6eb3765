import { expect } from 'vitest';
import { must } from '../support/api-client';
import { trackingOf } from '../support/shop';

const OUTCOMES = { try_again: 'TRYING_AGAIN', bring_back: 'COMING_BACK', is_back: 'BACK' };

async function decide(evening, { id, displayNumber }, decision, more) {
  await evening.step(`decide #${displayNumber}`, async () => {
    const body = { decision, version: evening.orders.get(id).version, ...more };
    const reply = await evening.send(evening.staff, 'POST', `/orders/${id}/failed-delivery`, body);
    return reply.status === 200 ? { decided: { id, redelivery: OUTCOMES[decision] } } : {};
  });
}

export const FAILED_DELIVERY_OPERATIONS = {
  decide: {
    weight: 3,
    async run(evening, { pick, anOrder }) {
      const order =
        anOrder(({ deliveryProblem, redelivery }) => deliveryProblem ?? redelivery) ??
        anOrder(({ status }) => status === 'PICKED_UP');
      if (!order) return;
      const decision = pick(['try_again', 'bring_back', 'bring_back', 'is_back']);
      const later = { promisedAt: new Date(evening.clock.now() + 3_600_000).toISOString() };
      await decide(evening, order, decision, decision === 'bring_back' && pick([later, {}]));
      if (decision === 'bring_back' && pick([true, false])) await decide(evening, order, 'is_back');
    },
  },
};

export async function decisionsStand(evening, { deed: { decided, problem, undo }, pairs }) {
  for (const [was, is] of pairs) {
    const name = `#${is.displayNumber}`;
    if (decided?.id === is.id) expect(is.redelivery, name).toBe(decided.redelivery);
    else if (problem === is.id) expect(is.redelivery, name).toBeNull();
    else if (was.status === is.status) expect(is.redelivery, name).toBe(was.redelivery);
    else if (undo?.id !== is.id) expect(is.redelivery, name).toBeNull();
    if (!is.redelivery && !is.deliveryProblem) continue;

    expect(is.status, name).toBe(is.redelivery === 'BACK' ? 'READY' : 'PICKED_UP');
    const told = await must(trackingOf(evening.shop, is));
    expect(told.failedDelivery, name).toBe(is.redelivery ?? 'UNDECIDED');
  }
}
