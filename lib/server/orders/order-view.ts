import type { HistoryEntryDto, LineDto, OrderDto, OrderListDto } from '@/lib/api/order';
import { may } from '@/lib/domain/roles';
import { startByMs } from '@/lib/domain/schedule';
import type { HistoryEntry, Order, Tx } from '../db/client';
import type { Scope } from '../write/scope';

export type Viewer = Pick<Scope, 'actor' | 'baseUrl'>;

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
    partnerName: row.partnerName,
    type: row.type,
    priority: row.priority,
    customer: { name: row.customerName, phone: row.customerPhone },
    address: {
      text: row.addressText,
      instructions: row.addressInstructions,
      lat: row.addressLat,
      lng: row.addressLng,
    },
    table: row.table,
    notes: row.notes,
    allergyNote: row.allergyNote,
    businessDay: row.businessDay,
    placedAt: row.placedAt.toISOString(),
    ...timing,
    startAt: new Date(startByMs(timing)).toISOString(),
    releaseAt: row.releaseAt?.toISOString() ?? null,
    items: row.items as LineDto[],
    removedItems: row.removedItems as LineDto[],
    charges: row.charges as OrderListDto['charges'],
    payment: {
      method: row.paymentMethod,
      tendered: row.tendered === null ? null : Number(row.tendered),
    },
    currency: row.currency,
    total: Number(row.total),
    courierName: row.courierName,
    riderId: row.riderId,
    riderName: row.riderName,
    stopNumber: row.stopNumber,
    trackingUrl: `/t/${row.trackingToken}`,
    steps: row.steps as OrderListDto['steps'],
    rank: row.rank,
    alert: row.alert,
    alertNote: row.alert && row.alertNote,
    cancelReason: row.status === 'CANCELLED' ? row.cancelReason : null,
  };
}

/** Cooks need to know what to make and for whom, not where the customer lives. */
export function shownTo({ actor, baseUrl }: Viewer, order: OrderListDto): OrderListDto {
  if (may(actor.role, 'create')) return { ...order, trackingUrl: baseUrl + order.trackingUrl };
  return withoutContact(order);
}

export function withoutContact<T extends OrderListDto>(order: T): T {
  return {
    ...order,
    customer: { name: order.customer.name, phone: null },
    address: { text: null, instructions: null, lat: null, lng: null },
    trackingUrl: null,
  };
}

export function summaryFor(viewer: Viewer, row: Order): OrderListDto {
  return shownTo(viewer, toOrderDto(row));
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
    undone: entry.undone || undefined,
  };
}

export async function detailFor(viewer: Viewer, db: Tx, row: Order): Promise<OrderDto> {
  const entries = await db.historyEntry.findMany({
    where: { orderId: row.id, version: { lte: row.version } },
    orderBy: { version: 'asc' },
  });
  return { ...summaryFor(viewer, row), history: entries.map(toHistoryDto) };
}
