import { hashPassword } from 'better-auth/crypto';
import type { PersonDto, PersonEdit } from '@/lib/api/people';
import { replacePassword } from '../auth/accounts';
import type { Tx } from '../db/client';
import { notFound, refuse, type Outcome } from '../refusal';
import { changeInstallation } from '../write/change-installation';
import type { Scope } from '../write/scope';
import { toPersonDto } from './list-people';

/** Whoever sets a password can sign in with it, and so must already manage all that it opens. */
async function managesAllOf(tx: Tx, { actor, location }: Scope, userId: string): Promise<boolean> {
  if (actor.role === 'owner') return true;
  const beyondReach = await tx.membership.count({
    where: {
      userId,
      locationId: { not: location.id },
      location: { memberships: { none: { userId: actor.id, role: 'manager' } } },
    },
  });
  return beyondReach === 0;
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
    if (passwordHash) await replacePassword(tx, userId, passwordHash);
    const { role } = await tx.membership.update({ where, data: { role: edit.role } });
    return toPersonDto(membership.user, role);
  });
  scope.app.hub.recheckAccess(userId);
  return outcome;
}
