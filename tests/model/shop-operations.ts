import { PAID_BY_STRIPE, wooOrder } from '../support/vendors';
import { newSecret, PEOPLE } from './customers';
import { hasRoom, someOrder } from './order-operations';
import { must } from '../support/api-client';

const IDS = [1, 2, 3, 4, 5, 6];
const ROUNDING_UP = 0.5;

const wooTime = (ms) => new Date(ms).toISOString().slice(0, 19);

function messageOf(sold) {
  const { id, status, person, secret, burgers, fee, note, createdMs, modifiedMs } = sold;
  return wooOrder({
    ...(sold.isPaid && PAID_BY_STRIPE),
    refunds: sold.refunds.map((total) => ({ total })),
    id,
    number: String(id),
    status,
    date_created_gmt: wooTime(createdMs),
    date_modified_gmt: wooTime(modifiedMs),
    customer_note: note,
    billing: { first_name: person.name, address_1: `2 ${secret} Road`, phone: person.phones[0] },
    line_items: [
      { name: 'Burger', quantity: burgers, price: 9 },
      { name: 'Fries', quantity: 1, price: 3 },
      { name: 'Fries', quantity: 1, price: 0 },
    ],
    shipping_lines: [{ method_id: 'flat_rate', method_title: 'Bike', total: String(fee) }],
    total: String(burgers * 9 + 3 + fee + ROUNDING_UP),
  });
}

async function tell(evening, sold) {
  const message = messageOf(sold);
  const request = () => evening.woo.send('order.updated', message);
  await evening.step(`the shop sends ${sold.id}: ${JSON.stringify(sold)}`, async () => {
    await request();
    return { sold };
  });
  // Repeated later, it is also a late message.
  evening.repeats.push(request, request, request);
}

/** A key has sent this very order under the shop's id, so the shop's would rightly be no new one. */
function hasTwin({ orders }, id, person) {
  return [...orders.values()].some(
    ({ source, externalId, customer, items }) =>
      `${source} ${externalId}` === `woocommerce ${id}` &&
      [person.name, null].includes(customer.name) &&
      items.map(({ name }) => name).join() === 'Burger,Fries,Fries',
  );
}

export const SHOP_OPERATIONS = {
  shopSells: {
    weight: 2,
    async run(evening, { pick }) {
      const person = pick(PEOPLE);
      const id = IDS.find((id) => !evening.shopOrders.has(id) && !hasTwin(evening, id, person));
      if (!id || !hasRoom(evening)) return;
      const now = evening.clock.now();
      const sold = { id, status: 'processing', person, secret: newSecret() };
      Object.assign(sold, { burgers: 1, fee: 2, note: '', createdMs: now, modifiedMs: now });
      Object.assign(sold, { isPaid: pick([true, false]), refunds: [] });
      evening.shopOrders.set(id, sold);
      await tell(evening, sold);
    },
  },
  shopChanges: {
    weight: 6,
    async run(evening, { pick }) {
      const sold = pick([...evening.shopOrders.values()]);
      if (!sold) return;
      const change = pick([
        { burgers: sold.burgers + 1 },
        { burgers: sold.burgers + 1 },
        { fee: sold.fee + 1 },
        { note: `${sold.note}${sold.secret} ` },
        { status: 'cancelled' },
        { status: 'completed' },
        { status: 'failed' },
        { status: 'processing' },
        { status: 'processing' },
        { refunds: [...sold.refunds, '-1.00'] },
        {},
      ]);
      await tell(evening, Object.assign(sold, change, { modifiedMs: sold.modifiedMs + 1000 }));
    },
  },
  ownerMarksMethod: {
    weight: 1,
    async run(evening, { pick }) {
      const paymentMethods = [{ id: 'cod', meaning: pick(['CASH', 'CARD', null]) }];
      await evening.step(`the owner marks ${JSON.stringify(paymentMethods)}`, async () => {
        await must(evening.staff.patch(`/channels/${evening.woo.id}`, { paymentMethods }));
        return {};
      });
    },
  },
  senderCreates: {
    weight: 1,
    async run(evening, { pick }) {
      if (!hasRoom(evening)) return;
      const sender = pick(evening.senders);
      const ids = { source: pick(['woocommerce', 'site']), externalId: pick(IDS.slice(0, 3)) };
      const { body, facts } = someOrder(evening, pick);
      await evening.step('a key creates', async () => {
        const reply = await evening.send(sender, 'POST', '/orders', { ...body, ...ids });
        if (reply.status === 201) Object.assign(evening.factsOf(reply.body), facts, { sender });
        return { sent: { sender, body, reply } };
      });
    },
  },
};
