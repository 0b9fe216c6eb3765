import type { App } from '../../platform/context';
import { spend } from '../../platform/rate-limits';
import { isRefusal, type Outcome } from '../../platform/refusal';
import { digest } from '../../platform/secrets';

export function countRequest(app: App, credentialId: string): Outcome<null> {
  return spend(app.limiters.requests, credentialId, 'requests');
}

/**
 * Runs a check of a secret, and counts it if it fails. The count comes first and is handed back,
 * so that guesses sent all at once are limited too. It goes by address as well as account, so
 * that a stranger cannot lock the staff out.
 */
export async function limitGuesses<T>(
  app: App,
  { account, address }: { account: string; address: string },
  check: () => Outcome<T>,
): Outcome<T> {
  const { guessesPerAccount, guessesPerAddress } = app.limiters;
  const accountKey = digest(`${address} ${account}`);
  const limited =
    (await spend(guessesPerAddress, address, 'failed attempts')) ??
    (await spend(guessesPerAccount, accountKey, 'failed attempts'));
  if (limited) return limited;

  const outcome = await check();
  if (!isRefusal(outcome)) {
    await guessesPerAccount.delete(accountKey);
    await guessesPerAddress.reward(address);
  }
  return outcome;
}
