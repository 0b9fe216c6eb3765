import { ROOT } from './run.js';

/**
 * Compiles a TypeScript program into one file that Node can run.
 * @param {string} entry
 * @param {string} outfile
 * @returns {Promise<void>}
 */
export async function bundle(entry, outfile) {
  // Imported late, because a static import would be resolved before the install has run.
  const { build } = await import('esbuild');
  await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    outfile,
    tsconfig: 'tsconfig.json',
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
  });
}

/**
 * The program that reads imported files. The server starts it by this path.
 * @returns {Promise<void>}
 */
export function bundleImportWorker() {
  return bundle('lib/server/features/imports/reading/worker.ts', 'dist/import-worker.js');
}
