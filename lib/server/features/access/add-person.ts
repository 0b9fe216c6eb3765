import { hashPassword } from 'better-auth/crypto';
import type { NewPerson, PersonDto } from '@/lib/api/people';
import type { Scope } from '../../platform/context';
import { invalid, refuse, type Outcome } from '../../platform/refusal';
import { changeInstallation } from '../../platform/write/change-installation';
import { insertAccount } from './accounts';
import { toPersonDto } from './list-people';
import { setterIdOf, setterManages } from './password-reach';

export async function addPerson(scope: Scope, input: NewPerson): Outcome<PersonDto> {
  const { app, actor, location } = scope;
  const { username, name, password, role } = input;
  const passwordHash = password && (await hashPassword(password));

  return changeInstallation(scope, async (tx) => {
    const known = await tx.user.findUnique({
      where: { username },
      include: { memberships: { where: { locationId: location.id } } },
    });
    const canJoin = actor.role === 'owner' && !known?.isOwner && known?.memberships.length === 0;
    if (known && (passwordHash || !canJoin)) {
      return refuse('username_taken', `Someone already signs in as "${username}".`);
    }
    const user = passwordHash
      ? await insertAccount(
          tx,
          { username, name, passwordHash, isOwner: false, passwordSetBy: setterIdOf(actor) },
          app.now(),
        )
      : known;
    if (!user) return invalid('password', 'A new person needs a password');
    const needsPassword = !(await setterManages(tx, user, location.id));
    const data = { userId: user.id, locationId: location.id, role, needsPassword };
    return toPersonDto(user, await tx.membership.create({ data }));
  });
}
