import { nextStatus } from '@/lib/domain/moves';
import { releaseDueOrders } from '@/lib/server/features/kitchen/scheduling';
import { finishPartnerOrders } from '@/lib/server/features/orders/jump-ahead';
import { newSecret, PEOPLE } from './customers';

const MINUTE_MS = 60_000;
const MAX_OPEN = 4;

export const isOpen = ({ status }) => status !== 'DELIVERED' && status !== 'CANCELLED';
export const hasRoom = ({ orders }) => [...orders.values()].filter(isOpen).length < MAX_OPEN;

const DISHES = [
  { name: 'Burger', quantity: 1, unitPrice: 900 },
  { name: 'Fries', quantity: 1, unitPrice: 300 },
  { name: 'Fries', quantity: 1, unitPrice: 0 },
  { name: 'Pie', quantity: 2, unitPrice: 450, modifiers: [{ name: 'cream', unitPrice: 50 }] },
];

const REGULAR = { label: 'Regular', kind: 'discount', amount: 0, percent: 15 };
const TAX = { label: 'Tax', kind: 'tax', amount: 0, percent: 8.875 };

export function someOrder(evening, pick) {
  const [person, secret] = [pick(PEOPLE), newSecret()];
  const body = {
    customer: { name: person.name, phone: pick(person.phones) },
    address: { text: `1 ${secret} Street` },
    type: pick(['DELIVERY', 'DELIVERY', 'DELIVERY', 'COLLECTION']),
    items: pick([DISHES.slice(0, 1), DISHES.slice(0, 3), DISHES.slice(1), DISHES]),
    payment: { method: pick(['CASH', 'CASH', 'CARD', 'PREPAID']) },
    amountPaid: pick([null, null, 200]),
    ...pick([
      {},
      { total: 4000 },
      { isConfirmed: true, tip: 150, charges: [REGULAR, TAX] },
      { total: 4000, displayNumber: '2' },
      { promisedAt: new Date(evening.clock.now() + 300 * MINUTE_MS) },
    ]),
  };
  return { body, facts: { person, secrets: [secret] } };
}

function editsOf(evening, order, pick) {
  const secretIn = (field) => () => {
    const secret = newSecret();
    evening.factsOf(order).secrets.push(secret);
    return { [field]: secret };
  };
  const [first, ...rest] = order.items;
  const later = (minutes) => new Date(Date.parse(order.promisedAt) + minutes * MINUTE_MS);
  return [
    secretIn('notes'),
    secretIn('allergyNote'),
    secretIn('allergyNote'),
    () => ({ items: [...order.items, pick(DISHES)] }),
    () => ({ items: [...order.items, pick(DISHES)] }),
    () => ({ items: rest.length > 0 ? rest : [pick(DISHES)] }),
    () => ({ items: [{ ...first, quantity: first.quantity + 1 }, ...rest] }),
    () => ({ charges: [{ label: 'Voucher', amount: pick([-200, 250, -9000]) }] }),
    () => ({ type: order.type === 'DELIVERY' ? 'COLLECTION' : 'DELIVERY' }),
    () => ({ promisedAt: later(pick([5, -5, 240])) }),
    () => ({ priority: 'HIGH' }),
    () => pick([{ tip: 200 }, { tip: null }, { charges: [REGULAR] }]),
  ];
}

function someMove(evening, order, pick, isCancelled) {
  const to = isCancelled ? 'CANCELLED' : nextStatus(order, 'manager');
  const carriers = [
    {},
    { courierName: 'Kim' },
    ...evening.riders.map(({ id }) => ({ riderId: id })),
  ];
  const carrier = to === 'PICKED_UP' && pick([...carriers, ...carriers.slice(2)]);
  return { from: order.status, to, ...carrier, ...(isCancelled && { reason: 'Sold out' }) };
}

/** Gives the way to undo it, unless it was refused. */
async function move(evening, order, body) {
  let reply;
  await evening.step(`move #${order.displayNumber}`, async () => {
    reply = await evening.send(evening.staff, 'POST', `/orders/${order.id}/move`, body);
  });
  if (reply.status !== 200) return null;
  const { id, status: from, version } = reply.body;
  const offer = { id, from, version, statusChanges: evening.factsOf(order).statusChanges };
  evening.offers.push(offer);
  return offer;
}

function undo(evening, { id, from, version, statusChanges }, restores) {
  return evening.step(`undo #${evening.orders.get(id).displayNumber}`, async () => {
    const reply = await evening.send(evening.staff, 'POST', `/orders/${id}/undo`, {
      from,
      version,
    });
    const isOutdated = statusChanges !== evening.factsOf({ id }).statusChanges;
    return { undo: { id, reply, isOutdated, restores } };
  });
}

export function undoLatest(evening, order, restores) {
  const { statusChanges } = evening.factsOf(order);
  return undo(evening, { ...order, from: order.status, statusChanges }, restores);
}

export async function advance(evening, order, pick, steps) {
  for (let left = steps; left > 0 && isOpen(evening.orders.get(order.id)); left--) {
    const current = evening.orders.get(order.id);
    await move(evening, current, someMove(evening, current, pick, false));
  }
}

export const ORDER_OPERATIONS = {
  create: {
    weight: 4,
    async run(evening, { pick }) {
      if (!hasRoom(evening)) return;
      const { body, facts } = someOrder(evening, pick);
      await evening.step('create', async () => {
        const reply = await evening.send(evening.staff, 'POST', '/orders', body);
        Object.assign(evening.factsOf(reply.body), facts);
      });
    },
  },
  edit: {
    weight: 8,
    async run(evening, { pick, anOrder }) {
      const order = anOrder(isOpen);
      if (!order) return;
      const body = { version: order.version, ...pick(editsOf(evening, order, pick))() };
      await evening.step(`edit #${order.displayNumber}`, async () => {
        await evening.send(evening.staff, 'PATCH', `/orders/${order.id}`, body);
      });
    },
  },
  advance: {
    weight: 7,
    async run(evening, { pick, anOrder }) {
      const order = anOrder(isOpen);
      if (order) await advance(evening, order, pick, pick([1, 1, 2, 3]));
    },
  },
  cancel: {
    weight: 1,
    async run(evening, { pick, anOrder }) {
      const order = anOrder(isOpen);
      if (order) await move(evening, order, someMove(evening, order, pick, true));
    },
  },
  slip: {
    weight: 4,
    async run(evening, { pick, anOrder }) {
      const order = anOrder(isOpen);
      const body = order && someMove(evening, order, pick, pick([false, false, true]));
      const offer = body && (await move(evening, order, body));
      if (offer) await undo(evening, offer, order);
    },
  },
  undo: {
    weight: 3,
    async run(evening, { anOrder }) {
      const order = anOrder(({ steps }) => steps.length > 1);
      if (order) await undoLatest(evening, order);
    },
  },
  undoLate: {
    weight: 2,
    async run(evening, { pick }) {
      const offer = pick(
        evening.offers.filter(({ id, from }) => evening.orders.get(id).status === from),
      );
      if (offer) await undo(evening, offer);
    },
  },
  rank: {
    weight: 1,
    async run(evening, { anOrder }) {
      const order = anOrder(isOpen);
      if (!order) return;
      await evening.step(`rank #${order.displayNumber}`, async () => {
        const body = { status: order.status, rank: 'a1V' };
        await evening.send(evening.staff, 'PUT', `/orders/${order.id}/rank`, body);
      });
    },
  },
  silenceAlert: {
    weight: 2,
    async run(evening, { anOrder }) {
      const order = anOrder(({ alert }) => alert);
      if (!order) return;
      await evening.step(`silence #${order.displayNumber}`, async () => {
        const body = { version: order.version };
        await evening.send(evening.staff, 'POST', `/orders/${order.id}/acknowledge`, body);
      });
    },
  },
  erase: {
    weight: 1,
    async run(evening, { anOrder }) {
      const order = anOrder((candidate) => !isOpen(candidate) && candidate.customer.phone);
      if (!order) return;
      await evening.step(`erase #${order.displayNumber}`, async () => {
        await evening.send(evening.staff, 'POST', `/orders/${order.id}/erase-customer`);
        return { erased: evening.factsOf(order).person };
      });
    },
  },
  repeat: {
    weight: 2,
    async run(evening, { pick }) {
      const request = pick(evening.repeats);
      if (request) await evening.step('repeat', () => request().then(() => ({ isRepeat: true })));
    },
  },
  wait: {
    weight: 2,
    run(evening, { pick }) {
      // The longest waits cross into the next business day, and the second night is an hour short.
      const minutes = pick([1, 1, 20, 50, 280, 600]);
      return evening.step(`wait ${minutes} min`, async () => {
        evening.clock.advance(minutes * MINUTE_MS);
        await releaseDueOrders(evening.app);
        await finishPartnerOrders(evening.app);
      });
    },
  },
};
