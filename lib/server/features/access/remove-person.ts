import type { Scope } from '../../platform/context';
import type { Tx } from '../../platform/db/client';
import { notFound, type Outcome } from '../../platform/refusal';
import { changeInstallation } from '../../platform/write/change-installation';

/** An account that opens no location is gone, with its sessions. The history keeps the name. */
export async function deleteUnusedAccounts(tx: Tx): Promise<void> {
  await tx.user.deleteMany({ where: { isOwner: false, memberships: { none: {} } } });
}

export async function removePerson(scope: Scope, userId: string): Outcome<null> {
  const outcome = await changeInstallation(scope, async (tx) => {
    const where = { userId, locationId: scope.location.id };
    const { count } = await tx.membership.deleteMany({ where });
    if (count === 0) return notFound('person');
    await deleteUnusedAccounts(tx);
    return null;
  });
  scope.app.hub.recheckAccess(userId);
  return outcome;
}
