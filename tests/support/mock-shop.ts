import { mockService } from './mock-service';

export const SHOP_KEY = 'ck_1:cs_2';

const refusal = (code) => ({ status: 401, body: { code: `woocommerce_rest_${code}` } });

/** WooCommerce's REST API, for a shop whose `orders` and `webhooks` the test fills in. */
export async function mockShop({ protocol = 'http', dropsAuthorization = false } = {}) {
  const shop = await mockService(({ method, url, headers }) => {
    const query = Object.fromEntries(url.searchParams);
    const inHeader =
      !dropsAuthorization && atob(headers.authorization?.slice('Basic '.length) ?? '');
    const key = query.consumer_key ? `${query.consumer_key}:${query.consumer_secret}` : inHeader;
    if (!key) return refusal(method === 'GET' ? 'cannot_view' : 'cannot_edit');
    if (key !== SHOP_KEY) return refusal('authentication_error');
    if (method !== 'GET') return {};
    const id = /\/orders\/(\d+)$/.exec(url.pathname)?.[1];
    if (id) return { body: shop.orders.find((order) => order.id === Number(id)) };
    const isWanted = ({ status, date_modified_gmt }) =>
      (query.status ? status === query.status : status !== 'trash') &&
      date_modified_gmt > (query.modified_after ?? '');
    const body = url.pathname.endsWith('/webhooks') ? shop.webhooks : shop.orders.filter(isWanted);
    return { body, headers: { 'X-WP-TotalPages': '1' } };
  }, protocol);
  return Object.assign(shop, { orders: [], webhooks: [] });
}

export const webhooksFor = ({ webhookUrl }, status) =>
  ['order.created', 'order.updated'].map((topic) => ({ topic, status, delivery_url: webhookUrl }));
