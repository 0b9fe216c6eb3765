import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Names the build that is being served. Builds of the same source have the same name. */
export function releaseAt(packageRoot: string): string {
  const file = join(packageRoot, '.next', 'BUILD_ID');
  return existsSync(file) ? readFileSync(file, 'utf8').trim() : 'unbuilt';
}
