import { hashPassword } from 'better-auth/crypto';
import type { PersonDto, PersonEdit } from '@/lib/api/people';
import type { Role } from '@/lib/domain/roles';
import type { Scope } from '../../platform/context';
import type { Membership, Tx, User } from '../../platform/db/client';
import { notFound, refuse, type Outcome } from '../../platform/refusal';
import { changeInstallation } from '../../platform/write/change-installation';
import { replacePassword, setPassword, UNKNOWN_SETTER } from './accounts';
import { toPersonDto } from './list-people';
import { managesAllOf, setterIdOf, setterManages } from './password-reach';

const RANKS: Role[] = ['kitchen', 'operator', 'manager'];

/** Whether a new role would give more to a setter who does not manage this location, or no longer. */
async function outgrowsPassword(
  tx: Tx,
  { user, locationId, role: former }: Membership & { user: User },
  role: Role = former,
): Promise<boolean> {
  if (RANKS.indexOf(role) <= RANKS.indexOf(former)) return false;
  // Every account from version 0.1.0 has an unknown setter. If this is its only location, nothing
  // points to an outsider, and a promotion must not lock the person out.
  if (user.passwordSetBy === UNKNOWN_SETTER)
    return (await tx.membership.count({ where: { userId: user.id } })) > 1;
  return !(await setterManages(tx, user, locationId));
}

export async function editPerson(
  scope: Scope,
  userId: string,
  edit: PersonEdit,
): Outcome<PersonDto> {
  const passwordHash = edit.password && (await hashPassword(edit.password));
  const where = { userId_locationId: { userId, locationId: scope.location.id } };

  const outcome = await changeInstallation(scope, async (tx) => {
    const membership = await tx.membership.findUnique({ where, include: { user: true } });
    if (!membership) return notFound('person');
    if (passwordHash && !(await managesAllOf(tx, scope, userId))) {
      return refuse(
        'forbidden',
        'This person also works elsewhere. Ask the owner to set the password.',
      );
    }
    const { user } = membership;
    // One's own password keeps its setter, who may be the one signed in.
    if (passwordHash && userId === scope.actor.id) await replacePassword(tx, userId, passwordHash);
    else if (passwordHash) await setPassword(tx, user, passwordHash, setterIdOf(scope.actor));
    else if (await outgrowsPassword(tx, membership, edit.role))
      await tx.membership.update({ where, data: { needsPassword: true } });
    return toPersonDto(user, await tx.membership.update({ where, data: { role: edit.role } }));
  });
  scope.app.hub.recheckAccess(userId);
  return outcome;
}
