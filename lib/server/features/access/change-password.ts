import { hashPassword, verifyPassword } from 'better-auth/crypto';
import type { PasswordChange } from '@/lib/api/people';
import type { RequestContext } from '../../platform/http/request-context';
import { invalid, type Outcome } from '../../platform/refusal';
import { changeInstallation } from '../../platform/write/change-installation';
import { isStillCurrent, replacePassword } from './accounts';
import type { Person } from './caller';
import { limitGuesses } from './throttle';

export function changePassword(
  context: RequestContext,
  person: Person,
  input: PasswordChange,
): Outcome<null> {
  const { app, address } = context;
  return limitGuesses(app, { account: person.username, address }, async () => {
    const account = await app.db.account.findFirstOrThrow({ where: { userId: person.id } });
    const hash = account.password ?? '';
    const isRight = await verifyPassword({ hash, password: input.currentPassword });
    const newHash = await hashPassword(input.newPassword);

    const outcome = await changeInstallation(context, async (tx) => {
      if (!isRight || !(await isStillCurrent(tx, account)))
        return invalid('currentPassword', 'This is not your current password');
      // `passwordSetBy` stays: this may be the setter, signed in as the person.
      await replacePassword(tx, person.id, newHash, person.sessionId);
      return null;
    });
    app.hub.recheckAccess(person.id);
    return outcome;
  });
}
