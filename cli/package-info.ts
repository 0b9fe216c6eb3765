import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Right from cli/ and from the bundle in dist/ alike. */
export const packageRoot = fileURLToPath(new URL('..', import.meta.url));

export function packageVersion(): string {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;
}
