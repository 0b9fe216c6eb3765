import { hashPassword } from 'better-auth/crypto';
import type { Credentials } from '@/lib/api/people';
import type { App } from '../../platform/context';
import { newToken } from '../../platform/ids';
import { refuse, type Outcome } from '../../platform/refusal';
import { changeInstallation } from '../../platform/write/change-installation';
import { setPassword } from './accounts';

/** Gives a person, by default the owner, a new random password. Only the command line calls it. */
export async function resetPassword(app: App, username?: string): Outcome<Credentials> {
  const password = newToken().slice(0, 16);
  const hash = await hashPassword(password);
  return changeInstallation({ app }, async (tx) => {
    const user = await tx.user.findFirst({
      where: username ? { username: username.toLowerCase() } : { isOwner: true },
    });
    if (!user) {
      return refuse(
        'not_found',
        username
          ? `Nobody signs in as "${username}": leave the name out to reset the owner’s password.`
          : 'This database has no owner yet: check DATA_DIR and DATABASE_URL, or open the set-up link.',
      );
    }
    await setPassword(tx, user, hash, null);
    // Whoever forgot their password has probably used up their guesses.
    await tx.attempt.deleteMany();
    return { username: user.username, password };
  });
}
