import type { ChannelMessageDto } from '@/lib/api/channels';
import { isFinished } from '@/lib/domain/order-status';
import type { Change } from '../../platform/context';
import type { Channel, LedgerEntry, Order } from '../../platform/db/client';
import { isRefusal, type Outcome } from '../../platform/refusal';
import { raiseNotice, renewNotice, withdrawNotices } from '../notices/notices';
import { toOrderDto } from '../orders/order-view';
import { wasErased } from '../privacy/erase-order';
import type { Report } from './adapter';
import { admitOrder, isOldAt } from './admit-order';
import { followEdit, followReopening, followStatus } from './follow-changes';
import {
  isRepeatOfLatest,
  isSuperseded,
  messagesWith,
  saidOf,
  standingAfter,
  transactionAfter,
  withoutUnpaidGains,
  type Standing,
} from './ledger';
import { locateOrder } from './locate-order';
import { mergeChanges, saidIn, type LastSaid } from './merge-changes';

/** A report, with what its channel had said of the order before and what that now adds up to. */
interface News {
  report: Report;
  entry: LedgerEntry | null;
  standing: Standing;
}

interface Applied {
  status: ChannelMessageDto['status'];
  /** What to compare the channel's next message with. */
  said: LastSaid;
}

/** An old order that someone has merely touched in the shop, and that we did not see waiting. */
function isTooOld({ report, entry, standing }: News): boolean {
  const isReleased = entry?.status === 'held';
  const touchedMs = Date.parse(report.modifiedAt ?? '');
  return (
    standing.status === 'RECEIVED' &&
    !isReleased &&
    !report.order?.unusedDate &&
    isOldAt(touchedMs, report)
  );
}

async function applyToNew(change: Change, channel: Channel, news: News): Outcome<Applied> {
  const { report, entry, standing } = news;
  const { order } = report;
  const awaiting = {
    kind: 'awaiting_payment',
    subject: channel.name,
    orderNumber: order?.displayNumber ?? report.externalId,
  } as const;
  const isAwaited = standing.status === 'held' && report.awaitsPerson;
  if (!isAwaited) await withdrawNotices(change, awaiting);
  else if (entry?.reason !== report.reason && !isOldAt(+change.now, report))
    await raiseNotice(change, awaiting);

  // An order that was dropped before it was ever paid is no cancellation of ours.
  const wasNeverOurs =
    standing.status === 'CANCELLED' &&
    entry !== null &&
    (entry.status === 'held' || entry.modifiedAt !== null);
  if (!order || wasNeverOurs) return { status: 'held', said: saidOf(entry) };
  const row = await admitOrder(change, channel, { ...report, order }, standing);
  if (isRefusal(row)) return row;
  const lineIds = row ? toOrderDto(row).items.map(({ id }) => id) : [];
  return { status: row ? 'applied' : 'held', said: saidIn(order, lineIds) };
}

async function applyToKnown(change: Change, known: Order, news: News): Outcome<Applied> {
  const { report, entry, standing } = news;
  const said = saidOf(entry);
  const isReopened = standing.status === 'RECEIVED' && entry && entry.status !== 'RECEIVED';
  const open = isReopened ? await followReopening(change, known, entry, report) : known;
  if (isRefusal(open)) return open;

  // Of an order whose customer was erased, only the status is still taken.
  const isNew = !isRepeatOfLatest(entry, report) && !(await wasErased(change, open));
  const order = isNew ? report.order : undefined;
  const isReread = Number(entry?.modifiedAt) === Date.parse(report.modifiedAt ?? '');
  const merge = order && mergeChanges(toOrderDto(open), order, said);
  const row = merge
    ? await followEdit(change, open, merge.changes, { ...standing, isReread })
    : open;
  if (isRefusal(row)) return row;
  if (standing.status !== entry?.status) await followStatus(change, row, standing, report);

  // A change that was not made is not remembered, so it still counts if the order is reopened.
  const isMade = merge && !isFinished(open.status) && standing.status !== 'CANCELLED';
  return {
    status: 'applied',
    said: isMade ? saidIn(order, merge.lineIdsIn(toOrderDto(row).items)) : said,
  };
}

/**
 * The one intake path. It gives the same result when reports are repeated, concurrent or out of order.
 * `isWanted` is a person's word that the order is to be taken in however old it is.
 */
export async function applyReport(
  change: Change,
  channel: Channel,
  given: Report,
  { isWanted = false } = {},
): Outcome<ChannelMessageDto['status']> {
  const { tx } = change;
  const { externalId, modifiedAt, reference } = given;
  const key = { channelId: channel.id, externalId };
  const entry = await tx.ledgerEntry.findUnique({ where: { channelId_externalId: key } });
  const report = withoutUnpaidGains(entry, given);
  if (isSuperseded(entry, report)) return 'ignored';
  const news = { report, entry, standing: standingAfter(entry, report) };
  const { source, known } = await locateOrder(change, channel, report);
  if (!known && !isWanted && isTooOld(news)) {
    await renewNotice(change, { kind: 'old_order', subject: channel.name });
    return 'too_old';
  }
  // An order that came by a file or a key first is the channel's from now on.
  if (known?.channelId === null) {
    await tx.order.updateMany({ where: { id: known.id }, data: { channelId: channel.id } });
  }

  const applied = await (known
    ? applyToKnown(change, known, news)
    : applyToNew(change, { ...channel, source }, news));
  if (isRefusal(applied)) return applied;
  const { status, reason } = news.standing;
  const said = saidOf(entry);
  const isUntimedTrashing = report.trash === 'in' && !modifiedAt;
  const digests = {
    ...applied.said,
    transaction: transactionAfter(entry, report),
    messages: modifiedAt ? messagesWith(entry, report) : said.messages,
    trashedAt:
      status !== 'CANCELLED'
        ? undefined
        : (said.trashedAt ?? (isUntimedTrashing ? change.now.toISOString() : undefined)),
  };
  const learned = { status, reason, modifiedAt, reference: reference || undefined, digests };
  await tx.ledgerEntry.upsert({
    where: { channelId_externalId: key },
    create: { ...key, ...learned, told: [] },
    update: learned,
  });
  return applied.status;
}
