import { betterAuth } from 'better-auth';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { username } from 'better-auth/plugins';
import { MAX_PASSWORD_LENGTH } from '@/lib/api/limits';
import type { Db } from '../../platform/db/client';
import { newId } from '../../platform/ids';

const DAY_SECONDS = 24 * 60 * 60;

export type Auth = ReturnType<typeof createAuth>;

/**
 * better-auth keeps sessions and checks passwords. None of its routes is mounted: ours call it,
 * so one guard, one origin check and one rate limit cover everything.
 */
export function createAuth(db: Db, secret: string) {
  return betterAuth({
    secret,
    // Never used, since it builds no links; without one it warns at every start.
    baseURL: 'http://localhost',
    database: prismaAdapter(db, { provider: 'sqlite' }),
    emailAndPassword: { enabled: true, maxPasswordLength: MAX_PASSWORD_LENGTH },
    user: { additionalFields: { isOwner: { type: 'boolean', input: false } } },
    session: { expiresIn: 30 * DAY_SECONDS, updateAge: DAY_SECONDS },
    plugins: [
      username({
        displayUsername: false,
        minUsernameLength: 1,
        maxUsernameLength: 200,
        usernameValidator: () => true,
      }),
    ],
    advanced: {
      cookiePrefix: 'ticketrail',
      // Tablets reach us over plain HTTP. `Secure` is added per request, where it can work.
      useSecureCookies: false,
      database: { generateId: () => newId() },
      ipAddress: { disableIpTracking: true },
    },
    logger: { disabled: true },
    telemetry: { enabled: false },
  });
}

declare module '../../platform/context' {
  interface App {
    /** Sessions and passwords. */
    auth: Auth;
  }
}
