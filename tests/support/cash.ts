import { must } from './api-client';

export const giveFloat = (shop, rider, amount) =>
  must(shop.put(`/riders/${rider.id}/float`, { amount }));

export async function deliverForCash(shop, rider, unitPrice, fields) {
  const order = await shop.order('READY', {
    items: [{ name: 'Pizza', quantity: 1, unitPrice }],
    payment: { method: 'CASH' },
    ...fields,
  });
  return shop.advance(order, 'DELIVERED', { riderId: rider.id });
}

export async function holdingOf(shop, rider) {
  const { holdings } = await must(shop.get('/cash/holdings'));
  return holdings.find(({ riderId }) => riderId === rider.id);
}

/** The body that settles all of a holding, by default with an exact count. */
export function countOf({ riderId, currency, orders, float, expected }, fields) {
  const orderIds = orders.map(({ id }) => id);
  return { riderId, currency, orderIds, float, expected, counted: expected, ...fields };
}

export async function settle(shop, rider, fields) {
  return must(shop.post('/settlements', countOf(await holdingOf(shop, rider), fields)));
}

/** The end of a day, by default today's, in the location's own currency. */
export async function dayOf(shop, day) {
  return (await must(shop.get(`/reports/day${day ? `?day=${day}` : ''}`))).currencies[0];
}
