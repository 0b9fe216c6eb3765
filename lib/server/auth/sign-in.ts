import { isAPIError } from 'better-auth/api';
import type { AccountDto, Credentials } from '@/lib/api/people';
import type { Visit } from '../http/visit';
import { refuse, type Outcome } from '../refusal';
import { limitGuesses } from './throttle';

export function signIn(visit: Visit, credentials: Credentials): Outcome<AccountDto> {
  const { app, address, replyHeaders } = visit;
  return limitGuesses(app, { account: credentials.username, address }, async () => {
    try {
      const { headers, response } = await app.auth.api.signInUsername({
        body: credentials,
        returnHeaders: true,
      });
      for (const cookie of headers.getSetCookie()) replyHeaders.append('Set-Cookie', cookie);
      return await app.db.user.findUniqueOrThrow({
        where: { id: response.user.id },
        select: { id: true, username: true, name: true, isOwner: true },
      });
    } catch (error) {
      if (!isAPIError(error) || error.statusCode >= 500) throw error;
      return refuse('wrong_credentials', 'That username and password do not match.');
    }
  });
}
