import type { HistoryEntryDto, OrderListDto } from './order';
import { PLAIN_BLANKS } from './order-fields';
import { riderStop } from './rider-page';
import type { RiderDto } from './riders';

// Operators, managers and the owner see all of an order. Everyone else sees only what is listed
// here, so a new field is private until it is added to a list. Customers and pick-up screens are
// never sent an order: all that they see is in `tracking` and `pickupNumbers`.

/** Which order it is and how far it has got. It says nothing of any person, dish or sum. */
const PROGRESS = [
  'id',
  'displayNumber',
  'source',
  'externalId',
  'version',
  'seq',
  'status',
  'steps',
  'type',
  'priority',
  'currency',
  'businessDay',
  'placedAt',
  'promisedAt',
  'startAt',
  'releaseAt',
  'prepMinutes',
  'travelMinutes',
] as const;

/** What stands in for each field that an audience may not see, so that replies keep their shape. */
const BLANKS: Omit<OrderListDto, (typeof PROGRESS)[number]> = {
  ...PLAIN_BLANKS,
  customer: { name: null, phone: null },
  address: { text: null, instructions: null, lat: null, lng: null },
  items: [],
  removedItems: [],
  ticketChanges: [],
  charges: [],
  payment: { method: null, tendered: null },
  total: 0,
  tip: 0,
  amountPaid: null,
  amountDue: 0,
  isCashSettled: false,
  riderId: null,
  riderName: null,
  stopNumber: null,
  trackingUrl: null,
  rank: null,
  alert: null,
  alertNote: null,
  cancelReason: null,
  deliveryProblem: null,
  redelivery: null,
};

type Field = keyof OrderListDto | 'customer.name' | 'history' | 'history.reason';

const FOOD = [
  'items',
  'removedItems',
  'notes',
  'allergyNote',
  'table',
  'partnerName',
  'isDayOnly',
  'unusedDate',
] as const;
const BILL = [
  'charges',
  'payment',
  'total',
  'tip',
  'includedTaxPercent',
  'amountPaid',
  'amountDue',
  'paymentLabel',
] as const;
const CARRIER = ['courierName', 'riderId', 'riderName', 'stopNumber'] as const;
const STATUS_DETAILS = ['rank', 'alert', 'cancelReason', 'history'] as const;

const VISIBLE = {
  /** Cooks learn what to make and for whom, but not where. A rider's notes can say where. */
  kitchen: [...FOOD, ...BILL, ...CARRIER, ...STATUS_DETAILS, 'ticketChanges', 'customer.name'],
  /** An intake key, of an order that it sent. */
  sender: [
    ...FOOD,
    ...BILL,
    ...CARRIER,
    ...STATUS_DETAILS,
    'customer',
    'address',
    'trackingUrl',
    'alertNote',
    'history.reason',
  ],
  /** An intake key that repeats an order which someone else sent. */
  otherSender: [],
  /** A rider, of their own stops. */
  rider: riderStop.keyof().options.filter((field) => field !== 'isWaitingForKitchen'),
} satisfies Record<string, readonly Field[]>;

export type Audience = keyof typeof VISIBLE;

export function orderFor(audience: Audience, order: OrderListDto): OrderListDto {
  const fields: readonly Field[] = [...PROGRESS, ...VISIBLE[audience]];
  const shown = Object.entries(order).filter(([field]) => fields.includes(field as Field));
  const name = fields.includes('customer.name') ? order.customer.name : null;
  return {
    ...BLANKS,
    customer: { ...BLANKS.customer, name },
    ...Object.fromEntries(shown),
  } as OrderListDto;
}

export function historyFor(audience: Audience, history: HistoryEntryDto[]): HistoryEntryDto[] {
  const visible: readonly Field[] = VISIBLE[audience];
  if (!visible.includes('history')) return [];
  return history.map(
    ({ at, actor, type, from, to, riderName, fields, implied, undone, reason }) => ({
      ...{ at, actor, type, from, to, riderName, fields, implied, undone },
      reason: visible.includes('history.reason') || to === 'CANCELLED' ? reason : undefined,
    }),
  );
}

export function riderForKitchen({ id, name, isOnShift, isRemoved }: RiderDto): RiderDto {
  return { id, name, isOnShift, isRemoved, phone: null, position: null };
}
