import { accessSync, constants, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { newToken } from './ids';
import type { Settings } from './settings';
import { messageOf, StartupError } from './startup-error';

export function prepareDataFolder(folder: string): void {
  if (folder.split(sep).includes('node_modules')) {
    throw new StartupError(
      'Set DATA_DIR to a folder outside node_modules, which an upgrade would delete.',
    );
  }
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new StartupError(
      `Set DATA_DIR to a folder that can be written to (${messageOf(error)}).`,
    );
  }
}

function secretFileIn(folder: string): string {
  return join(folder, 'app-secret');
}

export function storeSecret(folder: string, secret: string): string {
  writeFileSync(secretFileIn(folder), secret, { mode: 0o600, flush: true });
  return secret;
}

/** The installation's secret, if it is set or the data folder has it. */
export function knownSecret({ APP_SECRET, DATA_DIR }: Settings): string | null {
  const file = secretFileIn(DATA_DIR);
  return APP_SECRET || (existsSync(file) && readFileSync(file, 'utf8').trim()) || null;
}

export function newSecret(): string {
  return newToken() + newToken();
}

/** The installation's secret. Unless it is set, it is made on first use. */
export function appSecret(settings: Settings): string {
  return knownSecret(settings) ?? storeSecret(settings.DATA_DIR, newSecret());
}
