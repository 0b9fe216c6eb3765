import { historyFor, orderFor, type Audience } from '@/lib/api/audiences';
import type { HistoryEntryDto, LineDto, OrderDto, OrderListDto } from '@/lib/api/order';
import { plainValues } from '@/lib/api/order-fields';
import { may } from '@/lib/domain/roles';
import { startByMs } from '@/lib/domain/schedule';
import type { Scope } from '../../platform/context';
import type { HistoryEntry, Order, Tx } from '../../platform/db/client';
import { amountDueOf } from '@/lib/domain/payment';
import { withTexts } from './text-history';

export type Viewer = Pick<Scope, 'actor' | 'baseUrl'>;

export const MONEY_COLUMNS = {
  total: true,
  paymentMethod: true,
  tendered: true,
  amountPaid: true,
} as const;

export function moneyOf(
  row: Pick<Order, keyof typeof MONEY_COLUMNS>,
): Pick<OrderListDto, 'payment' | 'total' | 'amountPaid' | 'amountDue'> {
  const { paymentMethod: method, tendered, amountPaid } = row;
  const money = {
    payment: { method, tendered: tendered === null ? null : Number(tendered) },
    total: Number(row.total),
    amountPaid: amountPaid === null ? null : Number(amountPaid),
  };
  return { ...money, amountDue: amountDueOf(money) };
}

/** The whole order, as the event log keeps it. Pass it through `shownTo` before it leaves. */
export function toOrderDto(row: Order): OrderListDto {
  const timing = {
    promisedAt: row.promisedAt.toISOString(),
    prepMinutes: row.prepMinutes,
    travelMinutes: row.travelMinutes,
  };
  return {
    id: row.id,
    displayNumber: row.displayNumber,
    status: row.status,
    version: row.version,
    seq: row.seq,
    source: row.source,
    externalId: row.externalId,
    ...plainValues((name) => row[name]),
    customer: { name: row.customerName, phone: row.customerPhone },
    address: {
      text: row.addressText,
      instructions: row.addressInstructions,
      lat: row.addressLat,
      lng: row.addressLng,
    },
    businessDay: row.businessDay,
    placedAt: row.placedAt.toISOString(),
    ...timing,
    startAt: new Date(startByMs(timing)).toISOString(),
    releaseAt: row.releaseAt?.toISOString() ?? null,
    items: row.items as LineDto[],
    removedItems: row.removedItems as LineDto[],
    ticketChanges: (row.ticketChanges ?? []) as OrderListDto['ticketChanges'],
    charges: row.charges as OrderListDto['charges'],
    currency: row.currency,
    ...moneyOf(row),
    tip: Number(row.tip),
    isCashSettled: row.cashSettledAt !== null,
    riderId: row.riderId,
    riderName: row.riderName,
    stopNumber: row.stopNumber,
    trackingUrl: `/t/${row.trackingToken}`,
    steps: row.steps as OrderListDto['steps'],
    rank: row.rank,
    alert: row.alert,
    alertNote: row.alert && row.alertNote,
    cancelReason: row.status === 'CANCELLED' ? row.cancelReason : null,
    deliveryProblem: row.deliveryProblem,
    redelivery: row.redelivery as OrderListDto['redelivery'],
  };
}

/** Null for those who see everything. */
function audienceOf({ actor }: Viewer, createdBy?: string): Audience | null {
  if (may(actor.role, 'operate')) return null;
  if (actor.role === 'kitchen') return 'kitchen';
  return actor.id === createdBy ? 'sender' : 'otherSender';
}

export function shownTo(viewer: Viewer, order: OrderListDto, createdBy?: string): OrderListDto {
  const linked = { ...order, trackingUrl: viewer.baseUrl + order.trackingUrl };
  const audience = audienceOf(viewer, createdBy);
  return audience ? orderFor(audience, linked) : linked;
}

export function summaryFor(viewer: Viewer, row: Order): OrderListDto {
  return shownTo(viewer, toOrderDto(row), row.createdBy);
}

function toHistoryDto(entry: HistoryEntry): HistoryEntryDto {
  return {
    at: entry.at.toISOString(),
    actor: entry.actor,
    type: entry.type as HistoryEntryDto['type'],
    from: entry.from ?? undefined,
    to: entry.to ?? undefined,
    reason: entry.reason ?? undefined,
    riderName: entry.riderName ?? undefined,
    [entry.type === 'moved' ? 'implied' : 'fields']: entry.fields?.split(','),
    doorstep: (entry.doorstep ?? undefined) as HistoryEntryDto['doorstep'],
    undone: entry.undone || undefined,
  };
}

export async function detailFor(viewer: Viewer, db: Tx, row: Order): Promise<OrderDto> {
  const entries = await db.historyEntry.findMany({
    where: { orderId: row.id, version: { lte: row.version } },
    orderBy: { version: 'asc' },
  });
  const [audience, history] = [audienceOf(viewer, row.createdBy), entries.map(toHistoryDto)];
  return {
    ...summaryFor(viewer, row),
    history: audience ? historyFor(audience, history) : await withTexts(db, row, history),
  };
}
