import { accessSync, constants, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newToken } from './ids';
import { messageOf, StartupError } from './startup-error';

export function prepareDataFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new StartupError(
      `Set DATA_DIR to a folder that can be written to (${messageOf(error)}).`,
    );
  }
}

/** The installation's secret, made on first use. */
export function storedSecret(folder: string): string {
  const file = join(folder, 'app-secret');
  const stored = existsSync(file) ? readFileSync(file, 'utf8').trim() : '';
  if (stored) return stored;
  const secret = newToken() + newToken();
  writeFileSync(file, secret, { mode: 0o600, flush: true });
  return secret;
}
