import { orderQuery } from '@/lib/api/order-input';
import { foldText, readingsOf } from '@/lib/domain/search';
import { listOrders } from '@/lib/server/features/orders/list-orders';
import { pastOrder } from '@/lib/server/features/sample/past-orders';
import { seededRandom } from '@/lib/server/features/sample/random';
import { NEWEST_ROWS } from '@/lib/server/features/orders/search-orders';
import { newId } from '@/lib/server/platform/ids';
import { must } from './api-client';

/** Stores finished orders that differ from one made-up order in these columns. */
export async function storeOrders({ db }, locationId, changes) {
  const location = await db.location.findUnique({ where: { id: locationId } });
  const riders = [{ id: 'r', name: 'R' }];
  const usual = pastOrder(location, new Date('2026-01-01'), 1, riders, seededRandom(1));
  const data = changes.map((change) => ({
    ...usual,
    id: newId(),
    trackingToken: newId(),
    ...change,
  }));
  await db.order.createMany({ data });
  return data;
}

/** The newest orders are searched without the index. These put all others behind them. */
export function buryOrders(app, locationId) {
  const later = { placedAt: new Date('2099-01-01'), businessDay: '2099-01-01', searchText: '#0#' };
  return storeOrders(app, locationId, Array(NEWEST_ROWS + 1).fill(later));
}

async function idsOnEveryPage(pageAt) {
  const ids = [];
  for (let place = {}; place.cursor !== null;) {
    const page = await pageAt(place);
    ids.push(...page.orders.map(({ id }) => id));
    place = { cursor: page.nextCursor };
  }
  return ids;
}

export function found(shop, query) {
  return idsOnEveryPage((place) =>
    must(shop.get(`/orders?${new URLSearchParams({ ...query, ...place })}`)),
  );
}

/** The same without HTTP, for hundreds of searches. */
export function listed(scope, query) {
  return idsOnEveryPage((place) => listOrders(scope, orderQuery.parse({ ...query, ...place })));
}

/** What a search must find among these rows, worked out with no database. */
export function matching(rows, { q = '', dish, status, from, to }) {
  const timeOf = (row, bound) =>
    bound.includes('T') ? row.placedAt.toISOString() : row.businessDay;
  return rows
    .filter(
      (row) =>
        readingsOf(q).some((terms) => terms.every((term) => row.searchText.includes(term))) &&
        (!dish ||
          (row.searchText.includes(foldText(dish)) &&
            row.items.some(({ name }) => name === dish))) &&
        (!status || row.status === status) &&
        (!from || timeOf(row, from) >= from) &&
        (!to || timeOf(row, to) <= to),
    )
    .sort((a, b) => b.placedAt - a.placedAt || (a.id < b.id ? 1 : -1))
    .map(({ id }) => id);
}
