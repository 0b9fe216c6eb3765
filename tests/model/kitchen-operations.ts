import { isOnRail, linesAt } from '@/lib/domain/tickets';

export const STATIONS = ['Grill', 'Fryer'];

/** A cook at a station, or at the screen for all of them, and a ticket in front of them. */
function someTicket({ pick, anOrder }) {
  const station = pick([null, ...STATIONS]);
  return { station, order: anOrder((order) => isOnRail(order, station)) };
}

export const KITCHEN_OPERATIONS = {
  tick: {
    weight: 4,
    async run(evening, choices) {
      const { station, order } = someTicket(choices);
      if (!order) return;
      const { pick } = choices;
      const lines = linesAt(order, station);
      const lineIds = pick([lines, lines, [pick(lines)]]).map(({ id }) => id);
      const body = {
        lineIds,
        version: order.version,
        isDone: pick([true, true, false, undefined]),
      };
      await evening.step(`tick #${order.displayNumber}`, async () => {
        const reply = await evening.send(evening.staff, 'POST', `/orders/${order.id}/lines`, body);
        return reply.status === 200 ? { tick: { id: order.id, ...body } } : {};
      });
    },
  },
  see: {
    weight: 3,
    async run(evening, choices) {
      const { station, order } = someTicket(choices);
      if (!order) return;
      const body = { station, version: Math.max(1, order.version - choices.pick([0, 0, 0, 1])) };
      await evening.step(`see #${order.displayNumber}`, async () => {
        const reply = await evening.send(evening.staff, 'POST', `/orders/${order.id}/seen`, body);
        return reply.status === 200 ? { seen: { id: order.id, ...body } } : {};
      });
    },
  },
  busy: {
    weight: 1,
    run: (evening, { pick }) =>
      evening.step('busy', async () => {
        await evening.send(evening.staff, 'PUT', '/busy', { extraMinutes: pick([30, 30, 0]) });
      }),
  },
};
