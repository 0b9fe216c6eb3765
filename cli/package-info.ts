import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** This path resolves from both cli/ and dist/. */
export const packageRoot = fileURLToPath(new URL('..', import.meta.url));

export function packageVersion(): string {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;
}
