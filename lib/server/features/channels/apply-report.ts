import type { DeliveryDto } from '@/lib/api/channels';
import { isFinished } from '@/lib/domain/order-status';
import type { Change } from '../../platform/context';
import type { Channel, LedgerEntry, Order } from '../../platform/db/client';
import { isRefusal, type Outcome } from '../../platform/refusal';
import { insertOrder } from '../orders/create-order';
import { applyEdit } from '../orders/edit-order';
import { jumpAhead } from '../orders/jump-ahead';
import { applyMove } from '../orders/move-order';
import { toOrderDto } from '../orders/order-view';
import { wasErased } from '../privacy/erase-order';
import type { Report, ReportedStatus } from './adapter';
import { locateOrder } from './locate-order';
import { mergeChanges, saidIn, shortDigest, type LastSaid } from './merge-changes';

const PROGRESS: ReportedStatus[] = ['held', 'RECEIVED', 'PICKED_UP', 'DELIVERED', 'CANCELLED'];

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

/** Whether a message is older than the latest, or repeats one that bore the same time. */
function isSuperseded(entry: LedgerEntry | null, report: Report): boolean {
  if (!report.modifiedAt || !entry?.modifiedAt) return false;
  const ageMs = +entry.modifiedAt - Date.parse(report.modifiedAt);
  const earlier = (entry.digests as LastSaid).messages?.slice(0, -1) ?? [];
  return ageMs > 0 || (ageMs === 0 && earlier.includes(shortDigest(report)));
}

function messagesWith(entry: LedgerEntry | null, report: Report): string[] {
  const isSameTime = entry?.modifiedAt && +entry.modifiedAt === Date.parse(report.modifiedAt ?? '');
  const earlier = isSameTime ? ((entry.digests as LastSaid).messages ?? []) : [];
  return [...new Set([...earlier, shortDigest(report)])];
}

/** The one intake path. It gives the same result when reports are repeated, concurrent or out of order. */
export async function applyReport(
  change: Change,
  channel: Channel,
  report: Report,
): Outcome<DeliveryDto['status']> {
  const { tx } = change;
  const { externalId, modifiedAt, reference } = report;
  const where = { channelId_externalId: { channelId: channel.id, externalId } };
  const entry = await tx.ledgerEntry.findUnique({ where });
  if (isSuperseded(entry, report)) return 'ignored';
  const { source, known } = await locateOrder(change, channel, report);
  // An order that came by a file or a key first is the channel's from now on.
  if (known?.channelId === null) {
    await tx.order.updateMany({ where: { id: known.id }, data: { channelId: channel.id } });
  }
  // Of an order whose customer was erased, only the status is still taken.
  const order = known && (await wasErased(change, known)) ? undefined : report.order;

  const state = furthest(entry, report);
  // An order that was dropped before it was ever paid is no cancellation of ours.
  const wasNeverOurs =
    state.status === 'CANCELLED' &&
    entry !== null &&
    (entry.status === 'held' || entry.modifiedAt !== null);
  let row =
    known ?? (wasNeverOurs ? null : await admit(change, { ...channel, source }, report, state));
  const merged =
    known && order && mergeChanges(toOrderDto(known), order, (entry?.digests ?? {}) as LastSaid);
  if (merged && !isFinished(known.status) && state.status !== 'CANCELLED') {
    row = await applyEdit(change, known, merged.changes);
  }
  if (isRefusal(row)) return row;
  if (known && row && state.status !== 'held' && state.status !== entry?.status)
    await jumpAhead(change, row, state.status, { reason: state.reason });

  const lineIds = (row ? toOrderDto(row).items : [])
    .map(({ id }) => id)
    .filter((id) => !merged?.ownLineIds.includes(id));
  const learned = {
    status: state.status,
    reason: state.reason,
    modifiedAt,
    reference: reference || undefined,
    digests: order && { ...saidIn(order), lineIds, messages: messagesWith(entry, report) },
  };
  await tx.ledgerEntry.upsert({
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
