import { customAlphabet } from 'nanoid';
import type { PairingCode } from '@/lib/api/screens';
import { MINUTE_MS } from '@/lib/domain/time';
import type { Scope } from '../../platform/context';
import type { RequestContext } from '../../platform/http/request-context';
import { newId, newToken } from '../../platform/ids';
import { isRefusal, notFound, refuse, type Outcome } from '../../platform/refusal';
import { digest, keyedDigest } from '../../platform/secrets';
import { changeLocation } from '../../platform/write/change-location';
import { changeTopic } from '../../platform/write/change-topic';
import { systemScope } from '../../platform/write/scope';
import { deviceCookie } from '../access/caller';
import { signOut } from '../access/sign-out';
import { limitGuesses } from '../access/throttle';

const CODE_LIFE_MS = 10 * MINUTE_MS;

/** Without the characters that are mistaken for one another. */
const newCode = customAlphabet('23456789ABCDEFGHJKMNPQRSTUVWXYZ', 6);

export function inviteDevice(scope: Scope, screenId: string, name: string): Outcome<PairingCode> {
  const code = newCode();
  return changeLocation(
    scope,
    async ({ tx, app, now }) => {
      if (!(await tx.screen.count({ where: { id: screenId, locationId: scope.location.id } })))
        return notFound('screen');
      const codeExpiresAt = new Date(+now + CODE_LIFE_MS);
      const device = await tx.device.create({
        data: {
          id: newId(),
          screenId,
          name,
          codeExpiresAt,
          secretHash: keyedDigest(app.secret, code),
        },
      });
      return { code, expiresAt: codeExpiresAt.toISOString(), deviceId: device.id };
    },
    { isSecret: true },
  );
}

export async function pairDevice(context: RequestContext, typed: string): Outcome<null> {
  const { app, address, replyHeaders } = context;
  const secretHash = keyedDigest(app.secret, typed.toUpperCase().replace(/[\s-]/g, ''));
  const where = { secretHash, codeExpiresAt: { gt: app.now() } };
  const wrong = refuse('wrong_pairing_code', 'This code is wrong, used or older than ten minutes.');

  const token = await limitGuesses(app, { account: ' pairing', address }, async () => {
    const device = await app.db.device.findFirst({
      where,
      select: { screen: { select: { location: true } } },
    });
    if (!device) return wrong;
    return changeTopic(systemScope(app, device.screen.location), 'screens', async ({ tx }) => {
      const fresh = newToken();
      const { count } = await tx.device.updateMany({
        where,
        data: { secretHash: digest(fresh), codeExpiresAt: null },
      });
      return count === 0 ? wrong : fresh;
    });
  });
  if (isRefusal(token)) return token;

  // Whoever set the tablet up must not stay signed in on it.
  await signOut(context);
  replyHeaders.append('Set-Cookie', deviceCookie(token));
  return null;
}

export async function revokeDevice(scope: Scope, id: string): Outcome<null> {
  const outcome = await changeTopic(scope, 'screens', async ({ tx }) => {
    const { count } = await tx.device.deleteMany({
      where: { id, screen: { locationId: scope.location.id } },
    });
    return count === 0 ? notFound('device') : null;
  });
  scope.app.hub.recheckAccess(scope.location.id);
  return outcome;
}
