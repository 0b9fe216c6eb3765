import { customAlphabet } from 'nanoid';
import type { PairingCode } from '@/lib/api/screens';
import { MINUTE_MS } from '@/lib/domain/time';
import { deviceCookie } from '../auth/caller';
import { signOut } from '../auth/sign-out';
import { limitGuesses } from '../auth/throttle';
import type { Visit } from '../http/visit';
import { newId, newToken } from '../ids';
import { isRefusal, notFound, refuse, type Outcome } from '../refusal';
import { digest, keyedDigest } from '../secrets';
import { changeLocation } from '../write/change-location';
import { changeTopic } from '../write/change-topic';
import { systemScope, type Scope } from '../write/scope';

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
      await tx.device.create({
        data: {
          id: newId(),
          screenId,
          name,
          codeExpiresAt,
          secretHash: keyedDigest(app.secret, code),
        },
      });
      return { code, expiresAt: codeExpiresAt.toISOString() };
    },
    { isSecret: true },
  );
}

export async function pairDevice(visit: Visit, typed: string): Outcome<null> {
  const { app, address, replyHeaders } = visit;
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
  await signOut(visit);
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
