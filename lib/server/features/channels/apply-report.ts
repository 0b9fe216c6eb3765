import type { ChannelMessageDto } from '@/lib/api/channels';
import { isFinished } from '@/lib/domain/order-status';
import type { Change } from '../../platform/context';
import type { Channel, LedgerEntry, Order } from '../../platform/db/client';
import { isRefusal, type Outcome } from '../../platform/refusal';
import { shortDigest } from '../../platform/secrets';
import { raiseNotice } from '../notices/notices';
import { insertOrder } from '../orders/create-order';
import { applyEdit } from '../orders/edit-order';
import { jumpAhead } from '../orders/jump-ahead';
import { applyMove } from '../orders/move-order';
import { toOrderDto } from '../orders/order-view';
import { wasErased } from '../privacy/erase-order';
import type { Report, ReportedStatus } from './adapter';
import { locateOrder } from './locate-order';
import { mergeChanges, saidIn, type LastSaid } from './merge-changes';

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

async function reportLateChange(change: Change, channel: Channel, row: Order): Promise<void> {
  const notice = {
    kind: 'changed_too_late',
    subject: channel.name,
    orderNumber: row.displayNumber,
  } as const;
  await change.tx.notice.deleteMany({ where: { ...notice, locationId: change.location.id } });
  await raiseNotice(change, notice);
}

/** The one intake path. It gives the same result when reports are repeated, concurrent or out of order. */
export async function applyReport(
  change: Change,
  channel: Channel,
  report: Report,
): Outcome<ChannelMessageDto['status']> {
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
  const said = (entry?.digests ?? {}) as LastSaid;
  const merge = known && order && mergeChanges(toOrderDto(known), order, said);
  const isTooLate = known !== null && (isFinished(known.status) || state.status === 'CANCELLED');
  const isRepeat = !!modifiedAt && said.messages?.at(-1) === shortDigest(report);
  if (merge && !isRepeat && Object.keys(merge.changes).length > 0) {
    if (!isTooLate) row = await applyEdit(change, known, merge.changes);
    else if (state.status !== 'CANCELLED') await reportLateChange(change, channel, known);
  }
  if (isRefusal(row)) return row;
  if (known && row && state.status !== 'held' && state.status !== entry?.status)
    await jumpAhead(change, row, state.status, { reason: state.reason });

  const items = row ? toOrderDto(row).items : [];
  const lineIds = merge ? merge.lineIdsIn(items) : items.map(({ id }) => id);
  // A change that was not made is not remembered, so it still counts if the order is reopened.
  const nowSaid = order && (isTooLate || isRepeat ? said : saidIn(order, lineIds));
  const learned = {
    status: state.status,
    reason: state.reason,
    modifiedAt,
    reference: reference || undefined,
    digests: nowSaid && { ...nowSaid, messages: messagesWith(entry, report) },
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
