import { readFileSync } from 'node:fs';

/** @typedef {'sqlite' | 'postgresql'} Engine */

/** @type {readonly Engine[]} */
export const ENGINES = ['sqlite', 'postgresql'];

/**
 * The hand-edited schema, rewritten for one engine.
 * @param {Engine} engine
 * @returns {string}
 */
export function schemaFor(engine) {
  return readFileSync(new URL('../prisma/schema.prisma', import.meta.url), 'utf8')
    .replace('provider = "sqlite"', `provider = "${engine}"`)
    .replace(
      'provider = "prisma-client"',
      `provider = "prisma-client"\n  output = "../lib/server/platform/db/generated/${engine}"\n  importFileExtension = ""`,
    );
}
