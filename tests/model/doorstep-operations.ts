import { expect } from 'vitest';
import { must } from '../support/api-client';
import { PROGRESSIVE_JPEG, sendPhoto } from '../support/doorstep';
import { unique } from '../support/shop';
import { advance, isOpen, undoLatest } from './order-operations';

/** A delivery that one of tonight's riders has at the door, brought there if none is. */
async function atTheDoor(evening, { pick, anOrder }) {
  const isOut = ({ status, riderId }) => riderId && status === 'PICKED_UP';
  const { id } =
    anOrder(isOut) ?? anOrder((order) => isOpen(order) && order.type === 'DELIVERY') ?? {};
  if (!id) return {};
  const now = () => evening.orders.get(id);
  for (let left = 4; left > 0 && now().status !== 'PICKED_UP'; left--)
    await advance(evening, now(), pick, 1);
  return {
    order: now(),
    rider: isOut(now()) && evening.riders.find((rider) => rider.id === now().riderId),
  };
}

export const DOORSTEP_OPERATIONS = {
  deliverAtDoor: {
    weight: 3,
    async run(evening, choices) {
      const { order, rider } = await atTheDoor(evening, choices);
      if (!rider) return;
      const { pick } = choices;
      const tip = pick([0, 150, 2000, 99_000_000]);
      const [paidBy, photoId] = [pick([undefined, 'CASH', 'CARD']), unique('photo')];
      await evening.step(`${rider.name} is at the door of #${order.displayNumber}`, async () => {
        const body = { step: 'delivered', tip, paidBy, photoId };
        const reply = await evening.send(rider.phone, 'POST', `/orders/${order.id}`, body);
        expect(reply.status).toBe(tip > 10_000 ? 422 : 204);
        return { atDoor: { id: order.id, tip: reply.status === 204 ? tip : 0 } };
      });

      const upload = () => sendPhoto(rider, order, PROGRESSIVE_JPEG, photoId);
      await evening.step('its photo follows', async () => void (await upload()));
      evening.repeats.push(upload);
      if (pick([true, false])) await undoLatest(evening, evening.orders.get(order.id), order);
    },
  },
};

const moneyOf = ({ total, tip, payment, amountPaid }) => ({ total, tip, payment, amountPaid });

export async function doorstepGoesWithItsDelivery(evening, { deed: { atDoor }, pairs }) {
  for (const [was, is] of pairs) {
    const facts = evening.factsOf(is);
    if (atDoor?.id === is.id) {
      facts.moneyBeforeDoor = moneyOf(was);
      expect([is.status, is.tip, is.amountDue, is.ticketChanges]).toEqual([
        'DELIVERED',
        was.tip + atDoor.tip,
        was.amountDue + atDoor.tip,
        was.ticketChanges,
      ]);
    } else if (facts.moneyBeforeDoor && is.status === 'DELIVERED') {
      expect(moneyOf(is)).toEqual(moneyOf(was));
    } else if (facts.moneyBeforeDoor) {
      expect(moneyOf(is)).toEqual(facts.moneyBeforeDoor);
      expect((await must(evening.staff.get(`/orders/${is.id}/proof`))).photoState).toBe('none');
      facts.moneyBeforeDoor = null;
    }
  }
}
