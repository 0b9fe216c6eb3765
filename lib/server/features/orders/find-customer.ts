import type { KnownCustomer } from '@/lib/api/menu';
import { countryOf, phoneKeyOf } from '@/lib/domain/phone-numbers';
import type { Scope } from '../../platform/context';
import { toOrderDto } from './order-view';

const RECENT_ORDERS = 10;

/** The name and address that a phone number gave last. */
export async function findCustomer(
  { app, location }: Scope,
  phone: string,
): Promise<KnownCustomer> {
  const phoneKey = phoneKeyOf(phone, countryOf(location));
  const rows = phoneKey
    ? await app.db.order.findMany({
        where: { locationId: location.id, phoneKey },
        orderBy: { placedAt: 'desc' },
        take: RECENT_ORDERS,
      })
    : [];
  const latest = rows.find(({ addressText }) => addressText) ?? rows[0];
  return {
    customer: latest ? { name: latest.customerName, address: toOrderDto(latest).address } : null,
  };
}
