import { isAPIError } from 'better-auth/api';
import type { AccountDto, Credentials } from '@/lib/api/people';
import type { RequestContext } from '../../platform/http/request-context';
import { refuse, type Outcome, type Refusal } from '../../platform/refusal';
import { changeInstallation } from '../../platform/write/change-installation';
import { isStillCurrent } from './accounts';
import { limitGuesses } from './throttle';

function noMatch(): Refusal {
  return refuse('wrong_credentials', 'That username and password do not match.');
}

export function signIn(context: RequestContext, credentials: Credentials): Outcome<AccountDto> {
  const { app, address, replyHeaders } = context;
  return limitGuesses(app, { account: credentials.username, address }, async () => {
    const account = await app.db.account.findFirst({
      where: { user: { username: credentials.username } },
    });
    try {
      const { headers, response } = await app.auth.api.signInUsername({
        body: credentials,
        returnHeaders: true,
      });
      // A new password ends the sessions that exist, and this one may have been made just after.
      const isKept = await changeInstallation({ app }, async (tx) => {
        if (account && (await isStillCurrent(tx, account))) return true;
        await tx.session.deleteMany({ where: { token: response.token } });
        return false;
      });
      if (isKept !== true) return noMatch();
      for (const cookie of headers.getSetCookie()) replyHeaders.append('Set-Cookie', cookie);
      return await app.db.user.findUniqueOrThrow({
        where: { id: response.user.id },
        select: { id: true, username: true, name: true, isOwner: true },
      });
    } catch (error) {
      if (!isAPIError(error) || error.statusCode >= 500) throw error;
      return noMatch();
    }
  });
}
