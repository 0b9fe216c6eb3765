import type { LinkAccess } from '@/lib/api/endpoints/endpoint';
import { statusSince } from '@/lib/domain/moves';
import { DAY_MS, HOUR_MS } from '@/lib/domain/time';
import type { App } from '../app';
import type { Order, Rider } from '../db/client';
import { toOrderDto } from '../orders/order-view';
import { systemScope, type Scope } from '../write/scope';

const AFTER_FINISH_MS = 2 * HOUR_MS;
/** For an order that nobody ever finished. */
const AFTER_NEGLECT_MS = 2 * DAY_MS;

/** What each kind of link opens. */
export interface LinkHolders {
  'rider-link': { rider: Rider };
  'tracker-link': { rider: Rider };
  'order-link': { order: Order };
}

type Entry<Access extends LinkAccess> = Promise<({ scope: Scope } & LinkHolders[Access]) | null>;

async function enterAsRider(
  app: App,
  where: { linkToken: string } | { trackerToken: string },
): Entry<'rider-link'> {
  const rider = await app.db.rider.findUnique({
    where: { ...where, removedAt: null },
    include: { location: true },
  });
  return rider && { rider, scope: systemScope(app, rider.location, rider.name) };
}

function expiryMs(order: Order): number {
  if (order.finishedAt) return +order.finishedAt + AFTER_FINISH_MS;
  return Math.max(+order.promisedAt, statusSince(toOrderDto(order))) + AFTER_NEGLECT_MS;
}

async function enterAsCustomer(app: App, trackingToken: string): Entry<'order-link'> {
  const order = await app.db.order.findUnique({
    where: { trackingToken },
    include: { location: true },
  });
  return order && +app.now() < expiryMs(order)
    ? { order, scope: systemScope(app, order.location) }
    : null;
}

/** Each gives null for a token that is unknown, revoked or expired. */
export const LINKS: { [Access in LinkAccess]: (app: App, token: string) => Entry<Access> } = {
  'rider-link': (app, linkToken) => enterAsRider(app, { linkToken }),
  'tracker-link': (app, trackerToken) => enterAsRider(app, { trackerToken }),
  'order-link': enterAsCustomer,
};
