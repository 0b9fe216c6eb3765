import type { KnownCustomer, Regular } from '@/lib/api/customer';
import { withAllergies } from '@/lib/domain/allergies';
import { countryOf, phoneKeyOf } from '@/lib/domain/phone-numbers';
import { foldText } from '@/lib/domain/search';
import type { Scope } from '../../platform/context';
import { summaryFor } from './order-view';

const RECENT_ORDERS = 30;
const MAX_ADDRESSES = 4;
const NO_ADDRESS = { text: null, instructions: null, lat: null, lng: null };

/** Each address once, with the latest pin and instructions that it was given. */
function distinct(addresses: Regular['addresses']): Regular['addresses'] {
  const byText = new Map<string, Regular['address']>();
  for (const address of addresses) {
    if (!address.text) continue;
    const key = foldText(address.text);
    const newer = byText.get(key) ?? address;
    const { lat, lng } = newer.lat === null ? address : newer;
    const instructions = newer.instructions ?? address.instructions;
    byText.set(key, { text: newer.text, instructions, lat, lng });
  }
  return [...byText.values()].slice(0, MAX_ADDRESSES);
}

/** A customer is no more than what their orders say, so erasing those erases all of this. */
export async function findCustomer(scope: Scope, phone: string): Promise<KnownCustomer> {
  const { app, location } = scope;
  const phoneKey = phoneKeyOf(phone, countryOf(location));
  if (!phoneKey) return { customer: null };
  const where = { locationId: location.id, phoneKey };
  const orderBy = { placedAt: 'desc' } as const;

  const recent = await app.db.order.findMany({ where, orderBy, take: RECENT_ORDERS });
  if (recent.length === 0) return { customer: null };
  const open = await app.db.order.findMany({ where: { ...where, finishedAt: null }, orderBy });
  // An allergy is never too old to matter.
  const notes = await app.db.order.findMany({
    where: { ...where, allergyNote: { not: null } },
    select: { allergyNote: true },
    orderBy,
  });

  const orders = recent.map((row) => summaryFor(scope, row));
  const addresses = distinct(orders.map(({ address }) => address));
  return {
    customer: {
      name: orders.find(({ customer }) => customer.name)?.customer.name ?? null,
      address: addresses[0] ?? NO_ADDRESS,
      addresses,
      allergyNote:
        notes.map(({ allergyNote }) => allergyNote ?? '').reduce(withAllergies, '') || null,
      openOrders: open.map((row) => summaryFor(scope, row)),
      lastOrder: orders.find(({ status }) => status !== 'CANCELLED') ?? null,
    },
  };
}
