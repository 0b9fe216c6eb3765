import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.js';

/**
 * @param {string} path A file or a folder.
 * @returns {string[]}
 */
function filesIn(path) {
  if (!statSync(join(ROOT, path)).isDirectory()) return [path];
  return readdirSync(join(ROOT, path)).flatMap((name) => filesIn(join(path, name)));
}

/**
 * Runs a step unless its inputs are the same as when it last succeeded. Each output folder keeps
 * its own stamp, so deleting one of them is enough to have it made again.
 * @param {{ inputs: string[], variant?: string, outputs: string[] }} step `variant` tells apart
 *   different ways of making the outputs from the same inputs.
 * @param {(digest: string) => void | Promise<void>} make
 * @returns {Promise<void>}
 */
export async function unlessFresh({ inputs, variant = '', outputs }, make) {
  const hash = createHash('sha256').update(variant);
  for (const file of inputs.flatMap(filesIn).sort()) {
    hash.update(file).update(readFileSync(join(ROOT, file)));
  }
  const digest = hash.digest('hex');
  const stamps = outputs.map((folder) => join(ROOT, folder, '.inputs'));
  if (stamps.every((stamp) => existsSync(stamp) && readFileSync(stamp, 'utf8') === digest)) return;

  for (const stamp of stamps) rmSync(stamp, { force: true });
  await make(digest);
  for (const stamp of stamps) writeFileSync(stamp, digest);
}
