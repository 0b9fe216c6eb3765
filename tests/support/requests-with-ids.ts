import { must } from './api-client';
import { deliverWithPhoto, DOOR_JPEG, outWith } from './doorstep';
import { countOf, deliverForCash, holdingOf } from './cash';
import { mockPrinter } from './mock-printer';
import { mockService } from './mock-service';
import { unique } from './shop';
import { connect } from './vendors';

// Whatever is made here is named after its location, so that a reply shows whose it is.
const nameAt = (shop) => unique(shop.slug);
const add = (shop, path, fields) => must(shop.post(path, { name: nameAt(shop), ...fields }));
const firstOf = async (shop, path) => Object.values(await must(shop.get(path)))[0][0];

const order = (shop, status, fields) =>
  shop.order(status, {
    customer: { name: nameAt(shop), phone: '+34 612 345 678' },
    items: [{ name: nameAt(shop), quantity: 1, unitPrice: 500 }],
    ...fields,
  });
const rider = (shop) => shop.rider(nameAt(shop));
const person = (shop) =>
  add(shop, '/people', { username: nameAt(shop), password: 'a good password', role: 'kitchen' });
const key = (shop) => add(shop, '/keys', { role: 'intake' });
const dish = (shop) => add(shop, '/menu', { price: 500 });
const group = (shop) => add(shop, '/option-groups', { options: [{ name: nameAt(shop) }] });
const zone = (shop) => add(shop, '/zones', { fee: 200, radiusKm: 3 });
const printer = async (shop) => add(shop, '/printers', (await mockPrinter()).address);
const screen = (shop) => add(shop, '/screens', { view: 'pickup' });
const channel = (shop) => connect(shop, 'woocommerce', { name: nameAt(shop) });

async function cashCount(shop) {
  const carrier = await rider(shop);
  await deliverForCash(shop, carrier, 500);
  return countOf(await holdingOf(shop, carrier));
}

async function device(shop) {
  const paired = await shop.device('kitchen');
  const { screens } = await must(shop.get('/screens'));
  return screens.find(({ id }) => id === paired.screen.id).devices[0];
}

async function failedDelivery(shop) {
  const woo = await channel(shop);
  await must(woo.send('order.created', `{${nameAt(shop)}`));
  return { ...(await woo.deliveries())[0], channelId: woo.id };
}

const notice = (shop) => failedDelivery(shop).then(() => firstOf(shop, '/notices'));

async function webhook(shop) {
  const url = `${(await mockService()).origin}/${nameAt(shop)}`;
  const added = await must(shop.post('/webhooks', { url }));
  await order(shop);
  return added;
}

const message = async (shop) => firstOf(shop, `/webhooks/${(await webhook(shop)).id}/messages`);

async function assignedOrder(shop, fields) {
  const carrier = await rider(shop);
  return { ...(await shop.assign(await order(shop, 'READY', fields), carrier)), carrier };
}

async function photographed(shop) {
  const carrier = await rider(shop);
  const out = await outWith(shop, carrier);
  await deliverWithPhoto(carrier, out);
  return { params: { id: out.id, token: carrier.link.split('/').at(-1) } };
}

/** A request about one thing, whose id is in the path. */
const about = (make, body) => async (shop) => {
  const thing = await make(shop);
  return {
    params: { id: thing.id },
    body: typeof body === 'function' ? await body(thing, shop) : body,
  };
};
const orderIn = (status) => (shop) => order(shop, status);

const pickUp = async (shop) => ({
  from: 'READY',
  to: 'PICKED_UP',
  riderId: (await rider(shop)).id,
});

/**
 * For each endpoint that takes an id: makes things at a location, and gives a valid request that
 * names them in every id field. Where the status does not tell, `hasWorked` reads the reply.
 */
export const REQUESTS_WITH_IDS = {
  'people.edit': about(person, { role: 'manager', password: 'taken over' }),
  'people.remove': about(person),
  'keys.revoke': about(key),

  async 'orders.create'(shop) {
    const body = { source: 'web', externalId: unique('web') };
    await order(shop, 'RECEIVED', body);
    return {
      body: { ...body, items: [{ name: 'Soup', quantity: 1 }] },
      hasWorked: ({ status }) => status === 200,
    };
  },
  'orders.list': async (shop) => ({
    query: { riderId: (await assignedOrder(shop)).riderId },
    hasWorked: ({ body }) => body.orders.length > 0,
  }),
  'orders.get': about(order),
  async 'orders.edit'(shop) {
    const { id, version, items } = await order(shop);
    return {
      params: { id },
      body: { version, items: [{ id: items[0].id, name: 'Stew', quantity: 1 }] },
      hasWorked: ({ body }) => body.items[0].id === items[0].id,
    };
  },
  'orders.move': about(orderIn('READY'), (_, shop) => pickUp(shop)),
  'orders.undo': about(orderIn('CONFIRMED'), { from: 'CONFIRMED' }),
  'orders.setPriority': about(order, { priority: 'HIGH' }),
  'orders.place': about(order, { status: 'RECEIVED', rank: 'a1' }),
  'orders.acknowledge': about(order, ({ version }) => ({ version })),
  'orders.moveMany': async (shop) => ({
    body: { moves: [{ orderId: (await order(shop, 'READY')).id, ...(await pickUp(shop)) }] },
    hasWorked: ({ body }) => body.results[0].ok,
  }),

  'riders.get': about(rider),
  'riders.edit': about(rider, { isOnShift: false }),
  'riders.remove': about(rider),
  'riders.replaceLinks': about(rider),
  'riders.assign': about(assignedOrder, async ({ riderId }, shop) => ({
    riderId: (await rider(shop)).id,
    fromRiderId: riderId,
  })),
  'riders.decide': about(
    async (shop) => shop.advance(await assignedOrder(shop), 'PICKED_UP'),
    ({ version }) => ({ decision: 'try_again', version }),
  ),
  async 'riders.planRun'(shop) {
    const { id, riderId } = await assignedOrder(shop);
    return {
      body: { riderId: (await rider(shop)).id, stops: [{ orderId: id, fromRiderId: riderId }] },
      hasWorked: ({ body }) => body.results[0].ok,
    };
  },
  async 'riders.settle'(shop) {
    const cashOrder = await assignedOrder(shop, { payment: { method: 'CASH' } });
    const { id, riderId } = await shop.advance(cashOrder, 'DELIVERED');
    return {
      body: { orderIds: [id], riderId },
      hasWorked: async () =>
        !(await must(shop.get('/cash'))).cash.some(({ orderIds }) => orderIds.includes(id)),
    };
  },
  'cash.float': async (shop) => ({ params: { id: (await rider(shop)).id } }),
  'cash.setFloat': async (shop) => ({
    params: { id: (await rider(shop)).id },
    body: { amount: 2000 },
  }),
  'cash.settle': async (shop) => ({ body: await cashCount(shop) }),
  'cash.takeBack': async (shop) => ({
    params: { id: (await must(shop.post('/settlements', await cashCount(shop)))).id },
  }),
  async 'links.report'(shop) {
    const { id, carrier } = await assignedOrder(shop);
    return { params: { id, token: carrier.link.split('/').at(-1) }, body: { step: 'picked_up' } };
  },

  'proof.get': photographed,
  'proof.photo': photographed,
  'proof.riderPhoto': photographed,
  async 'proof.sendPhoto'(shop) {
    return { ...(await photographed(shop)), query: { photoId: 'first' }, body: DOOR_JPEG };
  },

  async 'kitchen.tick'(shop) {
    const { id, version, items } = await order(shop, 'PREPARING');
    return {
      params: { id },
      body: { version, lineIds: [items[0].id], isDone: true },
      hasWorked: ({ body }) => body.items[0].doneAt !== null,
    };
  },
  'kitchen.see': about(orderIn('PREPARING'), ({ version }) => ({ version })),
  'kitchen.reschedule': about(order, ({ promisedAt, prepMinutes }) => ({
    from: { promisedAt, prepMinutes },
    to: { promisedAt, prepMinutes: prepMinutes + 5 },
  })),
  'menu.add': async (shop) => ({
    body: { name: nameAt(shop), price: 1, optionGroupIds: [(await group(shop)).id] },
  }),
  'menu.edit': about(dish, async (_, shop) => ({ optionGroupIds: [(await group(shop)).id] })),
  async 'menu.setOrder'(shop) {
    await dish(shop);
    const { id } = await add(shop, '/menu', { price: 500, category: nameAt(shop) });
    return {
      body: { dishIds: [id] },
      hasWorked: async () => (await firstOf(shop, '/menu')).id === id,
    };
  },
  async 'menu.editGroup'(shop) {
    const { id, options } = await group(shop);
    return {
      params: { id },
      body: { options: [{ id: options[0].id, name: 'Renamed' }] },
      hasWorked: ({ body }) => body.options[0].id === options[0].id,
    };
  },
  'menu.removeGroup': about(group),
  async 'menu.setOptionSoldOut'(shop) {
    const { id, options } = await group(shop);
    return { params: { id, optionId: options[0].id }, body: { until: '2099-01-01T00:00:00Z' } };
  },
  'menu.remove': about(dish),
  'menu.setSoldOut': about(dish, { until: '2099-01-01T00:00:00Z' }),
  'pricing.replaceZone': about(zone, { name: 'Renamed', fee: 300, radiusKm: 4 }),
  'pricing.removeZone': about(zone),
  'printers.replace': about(printer, ({ host, port }) => ({ name: 'Renamed', host, port })),
  'printers.remove': about(printer),
  'printers.test': about(printer),
  'printers.print': about(order, async (_, shop) => ({ printerId: (await printer(shop)).id })),
  'notices.retry': about(notice),
  'notices.dismiss': about(notice),

  'screens.edit': about(screen, { name: 'Renamed' }),
  'screens.remove': about(screen),
  'screens.numbers': about(screen),
  'screens.invite': about(screen, { name: 'Tablet' }),
  'screens.revoke': about(device),

  'channels.edit': about(channel, { name: 'Renamed' }),
  'channels.remove': about(channel),
  'channels.test': about(channel),
  'channels.previewSlots': about(channel),
  'channels.deliveries': async (shop) => ({
    params: { id: (await failedDelivery(shop)).channelId },
  }),
  'channels.retry': about(failedDelivery),
  'webhooks.switch': about(webhook, { isEnabled: false }),
  'webhooks.remove': about(webhook),
  'webhooks.messages': about(webhook),
  'webhooks.resend': about(message),

  'reports.erase': about(orderIn('DELIVERED')),
};
