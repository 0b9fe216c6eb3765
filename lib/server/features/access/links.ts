import type { LinkAccess } from '@/lib/api/endpoints/endpoint';
import { statusSince } from '@/lib/domain/moves';
import { DAY_MS, HOUR_MS } from '@/lib/domain/time';
import type { App, Scope } from '../../platform/context';
import type { Channel, Order, Rider } from '../../platform/db/client';
import { systemScope } from '../../platform/write/scope';
import { channelScope } from '../channels/channel-scope';
import { toOrderDto } from '../orders/order-view';

const AFTER_FINISH_MS = 2 * HOUR_MS;
/** For an order that nobody ever finished. */
const AFTER_NEGLECT_MS = 2 * DAY_MS;

/** What each kind of link opens. */
export interface LinkHolders {
  'rider-link': { scope: Scope; rider: Rider };
  'tracker-link': { scope?: never; rider: Rider };
  'order-link': { scope: Scope; order: Order };
  /** The link only finds the channel. Its adapter then checks the signature. */
  'channel-link': { scope: Scope; channel: Channel };
}

type Entry<Access extends LinkAccess> = Promise<LinkHolders[Access] | null>;

async function enterAsRider(app: App, linkToken: string): Entry<'rider-link'> {
  const rider = await app.db.rider.findUnique({
    where: { linkToken, removedAt: null },
    include: { location: true },
  });
  return rider && { rider, scope: systemScope(app, rider.location, rider.name) };
}

/** The busiest route of all, so it reads nothing but the rider. */
async function enterAsTracker(app: App, trackerToken: string): Entry<'tracker-link'> {
  const rider = await app.db.rider.findFirst({ where: { trackerToken, removedAt: null } });
  return rider && { rider };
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

async function enterAsChannel(app: App, token: string): Entry<'channel-link'> {
  const channel = await app.db.channel.findUnique({
    where: { token },
    include: { location: true },
  });
  return channel && { channel, scope: channelScope(app, channel.location, channel) };
}

/** Each gives null for a token that is unknown, revoked or expired. */
export const LINKS: { [Access in LinkAccess]: (app: App, token: string) => Entry<Access> } = {
  'rider-link': enterAsRider,
  'tracker-link': enterAsTracker,
  'order-link': enterAsCustomer,
  'channel-link': enterAsChannel,
};
