import { z } from 'zod';
import type { Finding } from '@/lib/api/channel-checks';
import type { App } from '../../../platform/context';
import {
  callOutside,
  type OutsideReply,
  type OutsideRequest,
} from '../../../platform/outside/call-outside';
import type { Connection } from '../adapter';
import { ShopFault } from '../findings';
import * as wire from '../wire';

const API_PATH = '/wp-json/wc/v3';
const PAGE_SIZE = 50;
const MAX_PAGES = 1000;

export function urlOf({ url }: Connection, path: string): string {
  return wire.withoutTrailingSlash(url) + API_PATH + path;
}

/** A theme's byte order mark or PHP's notices can come in front of the JSON. */
function jsonIn({ body }: OutsideReply): unknown {
  try {
    return JSON.parse(body.slice(body.search(/(?:\[\s*)?\{\s*"|\[\s*\]\s*$|^\{\}$/)));
  } catch {
    return undefined;
  }
}

function errorCodeIn(reply: OutsideReply): string {
  return wire.maybe(z.object({ code: wire.text })).parse(jsonIn(reply)).code;
}

/**
 * Some hosts strip `Authorization`, and WooCommerce then answers as if no key had been sent. It also
 * takes the key in the query, where the host may log it, so that is tried second and on HTTPS only.
 */
async function callShop(
  app: App,
  request: OutsideRequest,
  { apiKey }: Connection,
): Promise<OutsideReply & { isKeyInQuery?: true }> {
  const Authorization = `Basic ${Buffer.from(apiKey ?? '').toString('base64')}`;
  const reply = await callOutside(app, { ...request, headers: { Authorization } });
  const url = new URL(request.url);
  const wasKeyUnseen =
    reply.status === 401 && errorCodeIn(reply).startsWith('woocommerce_rest_cannot_');
  if (!wasKeyUnseen || url.protocol !== 'https:') return reply;

  const [key = '', secret = ''] = apiKey?.split(':') ?? [];
  url.searchParams.set('consumer_key', key);
  url.searchParams.set('consumer_secret', secret);
  return { ...(await callOutside(app, { ...request, url: url.href })), isKeyInQuery: true };
}

/** A firewall's challenge page can come with a 2xx, and then the shop has heard nothing. */
export async function tellShop(
  app: App,
  request: OutsideRequest,
  connection: Connection,
): Promise<OutsideReply> {
  const reply = await callShop(app, request, connection);
  return { ...reply, isOk: reply.isOk && jsonIn(reply) !== undefined };
}

export async function fetchOrder(app: App, connection: Connection, id: string): Promise<unknown> {
  const url = urlOf(connection, `/orders/${encodeURIComponent(id)}`);
  const order = jsonIn(await callShop(app, { method: 'GET', url, headers: {} }, connection));
  return wire.maybe(z.object({ id: wire.text })).parse(order).id === id ? order : undefined;
}

/** Why a reply is not the list that was asked for. */
function diagnose(reply: OutsideReply, { url }: Connection): Finding {
  const { status, headers } = reply;
  const [code, detail] = [errorCodeIn(reply), `HTTP ${status}`];
  if (status >= 300 && status < 400) {
    const to = URL.canParse(headers.location ?? '', url)
      ? new URL(headers.location ?? '', url)
      : null;
    // Without its query, which may repeat the key.
    const [shop = '', ...rest] = `${to?.origin}${to?.pathname}`.split(API_PATH);
    return rest.length > 0 ? { code: 'redirected', detail: shop } : { code: 'blocked', detail };
  }
  if (code.startsWith('woocommerce_rest_') && (status === 401 || status === 403)) {
    const isKeyIgnored = url.startsWith('http:') && code === 'woocommerce_rest_cannot_view';
    return { code: isKeyIgnored ? 'needs_https' : 'wrong_key', detail };
  }
  // WordPress itself tries the key as a person's name and password if WooCommerce does not know it.
  if (code === 'invalid_username') return { code: 'wrong_key', detail };
  if (code === 'rest_no_route') return { code: 'no_woocommerce', detail };
  if (status === 404 || status === 200) return { code: 'plain_permalinks', detail };
  return { code: status >= 500 || status === 429 ? 'shop_failing' : 'blocked', detail };
}

async function getList(
  app: App,
  connection: Connection,
  path: string,
  query: Record<string, string>,
) {
  const url = urlOf(connection, `${path}?${new URLSearchParams(query)}`);
  const reply = await callShop(app, { method: 'GET', url, headers: {} }, connection);
  const list = jsonIn(reply);
  if (reply.isOk && Array.isArray(list)) return { ...reply, list: list as unknown[] };
  throw new ShopFault(diagnose(reply, connection), reply.retryAfterMs);
}

async function* pagesOf(
  app: App,
  connection: Connection,
  path: string,
  filter: Record<string, string>,
): AsyncIterable<unknown[]> {
  // By id, an entry that changes while we page can repeat another, but never push one out of sight.
  const query = { ...filter, orderby: 'id', order: 'asc', per_page: String(PAGE_SIZE) };
  for (let page = 1; page <= MAX_PAGES; page++) {
    const { list, headers } = await getList(app, connection, path, {
      ...query,
      page: String(page),
    });
    yield list;
    if (list.length === 0 || page >= Number(headers['x-wp-totalpages'] ?? Infinity)) return;
  }
}

function changedSince(since: Date): Record<string, string> {
  return { modified_after: since.toISOString().slice(0, 19), dates_are_gmt: 'true' };
}

export async function* changedOrders(
  app: App,
  connection: Connection,
  since: Date,
): AsyncIterable<unknown[]> {
  const changed = changedSince(since);
  yield* pagesOf(app, connection, '/orders', changed);
  // The trash is left out unless it is asked for.
  yield* pagesOf(app, connection, '/orders', { ...changed, status: 'trash' });
}

export function backlog(app: App, connection: Connection, since: Date): AsyncIterable<unknown[]> {
  return pagesOf(app, connection, '/orders', { ...changedSince(since), status: 'processing' });
}

export async function checkKey(app: App, connection: Connection): Promise<Finding> {
  const { isKeyInQuery } = await getList(app, connection, '/orders', { per_page: '1' });
  return { code: isKeyInQuery ? 'key_works_in_query' : 'key_works', detail: '' };
}

const webhook = wire.maybe(
  z.object({ status: wire.text, topic: wire.text, delivery_url: wire.text }),
);

/** As WooCommerce's own form names them. Polling finds what is trashed or restored. */
const NEEDED_TOPICS = { 'order.created': 'Order created', 'order.updated': 'Order updated' };

export async function checkWebhooks(
  app: App,
  connection: Connection,
  address: string,
): Promise<Finding> {
  const { list } = await getList(app, connection, '/webhooks', { per_page: '100' });
  const ours = list
    .map((entry) => webhook.parse(entry))
    .filter(({ delivery_url }) => delivery_url.includes(address));
  const lacking = (hooks: typeof ours): string =>
    Object.entries(NEEDED_TOPICS)
      .flatMap(([topic, name]) => (hooks.some((hook) => hook.topic === topic) ? [] : name))
      .join(', ');
  const active = ours.filter(({ status }) => status === 'active');
  if (!lacking(active)) return { code: 'webhooks_active', detail: '' };
  return {
    code: lacking(active) === lacking(ours) ? 'webhook_missing' : 'webhook_off',
    detail: lacking(active),
  };
}
