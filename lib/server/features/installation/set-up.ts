import { hashPassword } from 'better-auth/crypto';
import type { Setup, SetupResult } from '@/lib/api/setup';
import type { App } from '../../platform/context';
import type { RequestContext } from '../../platform/http/request-context';
import { isRefusal, refuse, type Outcome } from '../../platform/refusal';
import { isSameSecret, keyedDigest } from '../../platform/secrets';
import { changeInstallation } from '../../platform/write/change-installation';
import { insertAccount } from '../access/accounts';
import { signIn } from '../access/sign-in';
import { limitGuesses } from '../access/throttle';
import { insertLocation } from '../locations/create-location';
import { toLocationDto } from '../locations/location-view';
import { fillSample, insertSampleLocation } from '../sample/create-sample';

/** Derived rather than stored, so that every server and every restart prints the same link. */
export function setupToken(app: App): string {
  return app.settings.SETUP_TOKEN ?? keyedDigest(app.secret, 'set-up').slice(0, 24);
}

export async function isSetUp(app: App): Promise<boolean> {
  return (await app.db.installation.count({ where: { setUpAt: { not: null } } })) > 0;
}

export async function setUp(context: RequestContext, input: Setup): Outcome<SetupResult> {
  const { app, address } = context;
  const wrongToken = await limitGuesses(app, { account: ' set-up', address }, async () =>
    isSameSecret(input.token, setupToken(app))
      ? null
      : refuse('wrong_setup_token', 'Use the set-up link that the server printed when it started.'),
  );
  if (wrongToken) return wrongToken;

  const passwordHash = await hashPassword(input.owner.password);
  const result = await changeInstallation<SetupResult>(context, async (tx, { id, setUpAt }) => {
    if (setUpAt) return refuse('already_set_up', 'Ticketrail is already set up. Sign in instead.');
    const now = app.now();
    const location = await insertLocation(tx, input.location, now);
    if (isRefusal(location)) return location;
    const sample = input.sample ? await insertSampleLocation(tx, location, input.language) : null;
    await insertAccount(tx, { ...input.owner, passwordHash, isOwner: true }, now);
    await tx.installation.update({ where: { id }, data: { setUpAt: now } });
    return { location: toLocationDto(location), sampleLocation: sample && toLocationDto(sample) };
  });
  if (isRefusal(result)) return result;

  if (result.sampleLocation) await fillSample(app, result.sampleLocation.id);
  const account = await signIn(context, input.owner);
  return isRefusal(account) ? account : result;
}
