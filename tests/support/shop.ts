import { randomBytes } from 'node:crypto';
import { cookieFrom, must } from './api-client';

export const OWNER = { username: 'olive', password: 'correct horse' };
export const SETUP_TOKEN = 'set-up-token';
export const PLACE = { name: 'Casa Test', timeZone: 'Europe/Madrid', currency: 'EUR' };

export const EXAMPLE_ORDER = {
  source: 'web',
  externalId: 'A-1042',
  partnerName: 'Web shop',
  type: 'DELIVERY',
  priority: 'NORMAL',
  customer: { name: 'Test Customer', phone: '+1 202 555 0100' },
  address: { text: '1 Example Street', instructions: 'Ring twice', lat: 40.42, lng: -3.7 },
  notes: 'No cutlery',
  allergyNote: 'Peanuts',
  placedAt: '2026-03-01T19:02:00+01:00',
  promisedAt: '2026-03-01T19:40:00+01:00',
  items: [
    {
      name: 'Burger',
      quantity: 2,
      unitPrice: 950,
      notes: 'Well done',
      modifiers: [
        { name: 'Cheese', kind: 'ADD', unitPrice: 100 },
        { name: 'Onion', kind: 'REMOVE' },
      ],
    },
  ],
  charges: [
    { label: 'Delivery', amount: 250 },
    { label: 'Voucher', amount: -300 },
  ],
  payment: { method: 'CASH', tendered: 5000 },
};

export const MENU = [
  {
    name: 'Burger',
    price: 950,
    station: 'Grill',
    prepMinutes: 12,
    sku: 'B-1',
    modifiers: [{ name: 'cheese', kind: 'ADD', unitPrice: 100 }],
  },
  { name: 'Fries', price: 350, station: 'Fryer', prepMinutes: 5 },
];

export const linesOf = (...names) => ({ items: names.map((name) => ({ name, quantity: 1 })) });

export const SOUP = { items: [{ name: 'Soup', quantity: 1, unitPrice: 500 }] };

const DELIVERY_PATH = ['RECEIVED', 'CONFIRMED', 'PREPARING', 'READY', 'PICKED_UP', 'DELIVERED'];

export const unique = (stem) => `${stem}-${randomBytes(4).toString('hex')}`;

export const trackingOf = (shop, order) =>
  shop.with({}).get(order.trackingUrl.replace('/t/', '/api/v1/tracking/'));

export async function setUpOwner(api, extra = {}) {
  const reply = await api.post('/setup', {
    token: SETUP_TOKEN,
    owner: OWNER,
    location: PLACE,
    ...extra,
  });
  await must(reply);
  return api.with(cookieFrom(reply));
}

/** A client for one location, with short cuts to the states that tests start from. */
export function shopAt(owner, location) {
  const api = owner.at(`/api/v1/locations/${location.slug}`);

  const move = (order, to, extra) =>
    api.post(`/orders/${order.id}/move`, { from: order.status, to, ...extra });

  async function advance(order, status, handOver = { courierName: 'Marco' }) {
    if (status === 'CANCELLED') return must(move(order, status, { reason: 'Sold out' }));
    const path = DELIVERY_PATH.filter((step) => order.type === 'DELIVERY' || step !== 'PICKED_UP');
    let current = order;
    while (current.status !== status) {
      const to = path[path.indexOf(current.status) + 1];
      current = await must(
        move(current, to, to === 'PICKED_UP' && !current.riderId ? handOver : {}),
      );
    }
    return current;
  }

  return {
    ...api,
    location,
    slug: location.slug,
    move,
    advance,
    read: (order) => must(api.get(`/orders/${order.id}`)),
    async order(status = 'RECEIVED', fields = {}) {
      return advance(await must(api.post('/orders', { ...SOUP, ...fields })), status);
    },
    async rider(name = 'Marco') {
      const rider = await must(api.post('/riders', { name }));
      const phone = api.with({}).at(rider.link.replace('/r/', '/api/v1/rider/'));
      const report = (order, step, more) => phone.post(`/orders/${order.id}`, { step, ...more });
      return { ...rider, phone, report };
    },
    assign: (order, rider) => must(api.put(`/orders/${order.id}/rider`, { riderId: rider.id })),
    async device(view) {
      const screen = await must(api.post('/screens', { name: unique(view), view }));
      const { code } = await must(api.post(`/screens/${screen.id}/devices`, { name: 'Tablet' }));
      return {
        ...api.with(cookieFrom(await api.with({}).post('/api/v1/pair', { code }))),
        screen,
        code,
      };
    },
    async menu(...dishes) {
      for (const dish of dishes) await must(api.post('/menu', { price: 500, ...dish }));
    },
    async key(role) {
      const { id, key } = await must(api.post('/keys', { name: `${role} key`, role }));
      return { ...api.with({ Authorization: `Bearer ${key}` }), id };
    },
    async person(role) {
      const credentials = { username: unique(role), password: 'a good password' };
      const { id } = await must(api.post('/people', { ...credentials, role }));
      const reply = await api.with({}).post('/api/v1/session', credentials);
      return { ...api.with(cookieFrom(reply)), id, credentials };
    },
  };
}

export async function openShop(owner, fields = {}) {
  return shopAt(
    owner,
    await must(owner.post('/locations', { ...PLACE, slug: unique('shop'), ...fields })),
  );
}
