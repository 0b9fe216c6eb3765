import type { App } from '../../platform/context';
import { StartupError } from '../../platform/startup-error';
import { isSetUp } from './set-up';

export const MIN_SECRET_LENGTH = 16;

export function hasShortSecret({ secret }: App): boolean {
  return secret.trim().length < MIN_SECRET_LENGTH;
}

/** Until there is an owner nothing depends on the secret. Afterwards, refusing would stop a service. */
export async function refuseShortSecret(app: App): Promise<void> {
  if (!hasShortSecret(app) || (await isSetUp(app))) return;
  const remedy = app.settings.APP_SECRET
    ? 'leave it unset'
    : 'delete app-secret in the data folder';
  throw new StartupError(
    `Set APP_SECRET to at least ${MIN_SECRET_LENGTH} random characters, or ${remedy} to have one made.`,
  );
}
