import type { Scope } from '../../platform/context';
import type { Outcome } from '../../platform/refusal';
import { changeInstallation } from '../../platform/write/change-installation';
import { deleteUnusedAccounts } from '../access/remove-person';
import { notASample } from './rush';

/** Real locations hold records, so nothing deletes those. */
export async function deleteSample(scope: Scope): Outcome<null> {
  if (scope.location.sampleLanguage === null) return notASample();
  const outcome = await changeInstallation(scope, async (tx) => {
    await tx.location.deleteMany({ where: { id: scope.location.id } });
    await deleteUnusedAccounts(tx);
    return null;
  });
  scope.app.hub.recheckAccess(scope.location.id);
  return outcome;
}
