import type { BackupFailure } from '@/lib/api/backups';
import { HOUR_MS, MINUTE_MS } from '@/lib/domain/time';
import type { App } from '../../platform/context';
import type { BackupState, Tx } from '../../platform/db/client';
import { newId } from '../../platform/ids';

// The lease is a row, not a lock, so it works through any pooler and runs out if its server dies.

const LEASE_MS = MINUTE_MS;
export const RENEW_LEASE_MS = LEASE_MS / 6;
export const STATE_ROW = { id: 1 };

const NEVER_TRIED: BackupState = {
  ...STATE_ROW,
  leaseId: null,
  leaseUntil: null,
  startedAt: null,
  failedAt: null,
  failureReason: null,
  failureDetail: null,
  isBackupNoticed: false,
  isCopyNoticed: false,
};

export async function readBackupState(tx: Tx): Promise<BackupState> {
  return (await tx.backupState.findUnique({ where: STATE_ROW })) ?? NEVER_TRIED;
}

/** A lease that ends hours from now was taken by a wrong clock, and would block every backup. */
export function isLeased({ leaseUntil }: BackupState, now: Date): boolean {
  return leaseUntil !== null && leaseUntil > now && +leaseUntil < +now + HOUR_MS;
}

function failureFields(failure: BackupFailure | null, now: Date): Partial<BackupState> {
  return {
    failedAt: failure && now,
    failureReason: failure?.reason ?? null,
    failureDetail: failure?.detail ?? null,
  };
}

/** Belongs inside `changeInstallation`, whose lock lines up the servers. Null if the lease is held. */
export async function claimLease(tx: Tx, now: Date): Promise<string | null> {
  const state = await readBackupState(tx);
  if (isLeased(state, now)) return null;
  const lease = {
    leaseId: newId(),
    leaseUntil: new Date(+now + LEASE_MS),
    startedAt: now,
    // A backup that takes its server down each time must not go unnoticed.
    ...(state.leaseId &&
      failureFields({ reason: 'interrupted', detail: 'Its server stopped answering.' }, now)),
  };
  await tx.backupState.upsert({
    where: STATE_ROW,
    create: { ...lease, ...STATE_ROW },
    update: lease,
  });
  return lease.leaseId;
}

/** False if another server has taken the lease over. */
export async function renewLease({ db, now }: App, leaseId: string): Promise<boolean> {
  const data = { leaseUntil: new Date(+now() + LEASE_MS) };
  return (await db.backupState.updateMany({ where: { leaseId }, data })).count > 0;
}

/** `outcome` is null for success. Without one, the last attempt's stands. */
export async function releaseLease(
  { db, now }: App,
  leaseId: string,
  outcome?: BackupFailure | null,
): Promise<void> {
  await db.backupState.updateMany({
    where: { leaseId },
    data: {
      leaseId: null,
      leaseUntil: null,
      ...(outcome !== undefined && failureFields(outcome, now())),
    },
  });
}
