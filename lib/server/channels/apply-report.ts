import type { DeliveryDto } from '@/lib/api/channels';
import type { NewOrder, OrderChanges } from '@/lib/api/order-input';
import { isFinished } from '@/lib/domain/order-status';
import type { Channel, LedgerEntry, Order } from '../db/client';
import { insertOrder } from '../orders/create-order';
import { applyEdit } from '../orders/edit-order';
import { jumpAhead } from '../orders/jump-ahead';
import { applyMove } from '../orders/move-order';
import { CONTENT_FIELDS } from '../orders/order-content';
import { isRefusal, type Outcome } from '../refusal';
import { digest } from '../secrets';
import type { Change } from '../write/change-location';
import type { Report, ReportedStatus } from './adapter';
import { locateOrder } from './locate-order';

type Digests = Record<string, string>;

const PROGRESS: ReportedStatus[] = ['held', 'RECEIVED', 'PICKED_UP', 'DELIVERED', 'CANCELLED'];

function digestsOf(order: NewOrder): Digests {
  return Object.fromEntries(
    CONTENT_FIELDS.map((field) => [
      field,
      digest(JSON.stringify(order[field] ?? null)).slice(0, 16),
    ]),
  );
}

/** Only what the channel itself has changed, so that a repeat never undoes an edit made here. */
function changesIn(order: NewOrder, known: Digests): OrderChanges {
  const digests = digestsOf(order);
  const fields = CONTENT_FIELDS.filter(
    (field) => field in known && known[field] !== digests[field],
  );
  const isRepriced = fields.includes('items') || fields.includes('charges');
  return Object.fromEntries(
    [...fields, ...(isRepriced ? (['total'] as const) : [])].map((field) => [field, order[field]]),
  );
}

/** The furthest that any message has taken the order, since they come in any order. */
function furthest(entry: LedgerEntry | null, report: Report): Pick<Report, 'status' | 'reason'> {
  const known = (entry?.status ?? 'held') as ReportedStatus;
  // A shop cancels an unpaid order by itself, and revives it if the payment comes after all.
  const isRevived =
    report.modifiedAt &&
    entry?.modifiedAt &&
    new Date(report.modifiedAt) > entry.modifiedAt &&
    report.status !== 'held';
  const isNews = isRevived || PROGRESS.indexOf(report.status) > PROGRESS.indexOf(known);
  return isNews ? report : { status: known, reason: entry?.reason ?? undefined };
}

async function admit(
  change: Change,
  channel: Channel,
  report: Report,
  { status, reason }: Pick<Report, 'status' | 'reason'>,
): Outcome<Order | null> {
  if (!report.order || status === 'held') return null;
  const input = {
    ...report.order,
    source: channel.source,
    externalId: report.externalId,
    partnerName: channel.name,
  };
  const row = await insertOrder(change, input, {
    channelId: channel.id,
    status,
    reason,
    at: report.modifiedAt,
  });
  if (isRefusal(row) || row.status !== 'RECEIVED' || !channel.isAutoConfirm) return row;
  return applyMove(change, row, { from: 'RECEIVED', to: 'CONFIRMED' });
}

/** The one intake path. It gives the same result when reports are repeated, concurrent or out of order. */
export async function applyReport(
  change: Change,
  channel: Channel,
  report: Report,
): Outcome<DeliveryDto['status']> {
  const { externalId, order, modifiedAt, reference } = report;
  const where = { channelId_externalId: { channelId: channel.id, externalId } };
  const entry = await change.tx.ledgerEntry.findUnique({ where });
  const { source, known } = await locateOrder(change, channel, report);
  const isOld = modifiedAt && entry?.modifiedAt && new Date(modifiedAt) < entry.modifiedAt;
  if (isOld) return 'ignored';

  const state = furthest(entry, report);
  // An order that was dropped before it was ever paid is no cancellation of ours.
  const wasNeverOurs =
    state.status === 'CANCELLED' &&
    entry !== null &&
    (entry.status === 'held' || entry.modifiedAt !== null);
  let row =
    known ?? (wasNeverOurs ? null : await admit(change, { ...channel, source }, report, state));
  if (known && order && !isFinished(known.status) && state.status !== 'CANCELLED') {
    row = await applyEdit(change, known, changesIn(order, (entry?.digests ?? {}) as Digests));
  }
  if (isRefusal(row)) return row;
  if (known && row && state.status !== 'held' && state.status !== entry?.status)
    await jumpAhead(change, row, state.status, { reason: state.reason });

  const learned = {
    status: state.status,
    reason: state.reason,
    modifiedAt,
    reference: reference || undefined,
    digests: order && digestsOf(order),
  };
  await change.tx.ledgerEntry.upsert({
    where,
    create: {
      channelId: channel.id,
      externalId,
      ...learned,
      digests: learned.digests ?? {},
      told: [],
    },
    update: learned,
  });
  return row ? 'applied' : 'held';
}
