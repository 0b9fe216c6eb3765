import type { OrderListDto } from '@/lib/api/order';
import { countryOf, numberIn, phoneKeyOf, type Whereabouts } from '@/lib/domain/phone-numbers';
import { searchTextOf } from '@/lib/domain/search';
import type { Order } from '../../platform/db/client';

type Findable = Pick<
  OrderListDto,
  'displayNumber' | 'externalId' | 'customer' | 'address' | 'items'
>;

/** The columns by which an order and its customer are found. */
export function searchColumnsOf(
  order: Findable,
  location: Whereabouts,
): Pick<Order, 'phoneKey' | 'searchText'> {
  const phoneKey = phoneKeyOf(order.customer.phone, countryOf(location));
  return { phoneKey, searchText: searchTextOf(order, numberIn(phoneKey)) };
}
