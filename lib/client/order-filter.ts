import type { OrderListDto } from '@/lib/api/order';
import { latenessOf } from '@/lib/domain/lateness';
import { isInternationalFormOf, readingsOf, searchTextOf } from '@/lib/domain/search';

export const FILTER_PARAMS = ['q', 'partner', 'type', 'lateness'] as const;
export type OrderFilter = Record<(typeof FILTER_PARAMS)[number], string>;

const searchTexts = new WeakMap<OrderListDto, string>();

function cachedSearchText(order: OrderListDto): string {
  const text = searchTexts.get(order) ?? searchTextOf(order);
  searchTexts.set(order, text);
  return text;
}

export function filterFrom(params: Pick<URLSearchParams, 'get'>, usual?: OrderFilter): OrderFilter {
  const entries = FILTER_PARAMS.map((name) => [
    name,
    params.get(name)?.trim() ?? usual?.[name] ?? '',
  ]);
  return Object.fromEntries(entries);
}

export function isFiltering(filter: OrderFilter): boolean {
  return FILTER_PARAMS.some((name) => filter[name] !== '');
}

export function filterOrders(
  orders: readonly OrderListDto[],
  filter: OrderFilter,
  nowMs: number,
): readonly OrderListDto[] {
  if (!isFiltering(filter)) return orders;
  const readings = readingsOf(filter.q);
  const isFound = (order: OrderListDto): boolean =>
    readings.some((terms) => terms.every((term) => cachedSearchText(order).includes(term))) ||
    isInternationalFormOf(filter.q, order.customer.phone);
  // Whoever asks for "due soon" is looking for trouble, and late is more of it.
  const wanted = filter.lateness === 'late' ? ['late'] : ['late', 'due-soon'];
  return orders.filter(
    (order) =>
      (!filter.partner || order.partnerName === filter.partner) &&
      (!filter.type || order.type === filter.type) &&
      (!filter.lateness || wanted.includes(latenessOf(order, nowMs))) &&
      isFound(order),
  );
}
