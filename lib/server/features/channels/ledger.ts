import type { LedgerEntry } from '../../platform/db/client';
import { shortDigest } from '../../platform/secrets';
import type { Report, ReportedStatus, Transaction } from './adapter';
import type { LastSaid } from './merge-changes';

// Messages come repeated and in any order. These weigh one against what its channel said before.

const PROGRESS: ReportedStatus[] = ['held', 'RECEIVED', 'PICKED_UP', 'DELIVERED', 'CANCELLED'];

export type Standing = Pick<Report, 'status' | 'reason'>;

export function saidOf(entry: LedgerEntry | null): LastSaid {
  return (entry?.digests ?? {}) as LastSaid;
}

function isRepeatOfEarlier(entry: LedgerEntry | null, report: Report): boolean {
  return saidOf(entry).messages?.slice(0, -1).includes(shortDigest(report)) ?? false;
}

export function isRepeatOfLatest(entry: LedgerEntry | null, report: Report): boolean {
  return !!report.modifiedAt && saidOf(entry).messages?.at(-1) === shortDigest(report);
}

/** Whether a message is older than the latest. Within one second, an order is unpaid before it is paid. */
export function isSuperseded(entry: LedgerEntry | null, report: Report): boolean {
  if (!report.modifiedAt || !entry?.modifiedAt) return false;
  const ageMs = +entry.modifiedAt - Date.parse(report.modifiedAt);
  const isBehind = report.status === 'held' && entry.status !== 'held';
  return ageMs > 0 || (ageMs === 0 && (isBehind || isRepeatOfEarlier(entry, report)));
}

function isNewest(entry: LedgerEntry | null, report: Report): boolean {
  if (!report.modifiedAt || !entry?.modifiedAt) return false;
  if (report.trash === 'out' && !isRepeatOfLatest(entry, report)) return true;
  const trashedMs = Date.parse(saidOf(entry).trashedAt ?? '') || 0;
  return Date.parse(report.modifiedAt) > Math.max(+entry.modifiedAt, trashedMs);
}

/** The newest word on an order, or where times cannot tell, the one that takes it furthest. */
export function standingAfter(entry: LedgerEntry | null, report: Report): Standing {
  const known = (entry?.status ?? 'held') as ReportedStatus;
  const isNews =
    !entry || isNewest(entry, report) || PROGRESS.indexOf(report.status) > PROGRESS.indexOf(known);
  return isNews ? report : { status: known, reason: entry.reason ?? undefined };
}

export function messagesWith(entry: LedgerEntry | null, report: Report): string[] {
  const isSameTime = entry?.modifiedAt && +entry.modifiedAt === Date.parse(report.modifiedAt ?? '');
  const earlier = isSameTime ? (saidOf(entry).messages ?? []) : [];
  return [...new Set([...earlier, shortDigest(report)])];
}

/** A transaction covers what the total was when it was first named, and nothing once it has failed. */
export function transactionAfter(
  entry: LedgerEntry | null,
  report: Report,
): Transaction | undefined {
  const [first, named] = [saidOf(entry).transaction, report.transaction];
  return named && (first?.id !== named.id || named.amount === 0) ? named : first;
}

/** The report, but with whatever the order has gained since its transaction still to be paid. */
export function withoutUnpaidGains(entry: LedgerEntry | null, report: Report): Report {
  const { order, transaction } = report;
  const gained = (transaction?.amount ?? 0) - (transactionAfter(entry, report)?.amount ?? 0);
  if (!order?.amountPaid || gained <= 0) return report;
  const amountPaid = Math.max(0, order.amountPaid - gained);
  const payment = amountPaid > 0 ? order.payment : { method: null };
  return { ...report, order: { ...order, amountPaid, payment } };
}
