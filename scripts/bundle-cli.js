import { ROOT } from './run.js';

/**
 * Compiles the `ticketrail` command, which also holds the database and the background jobs.
 * @returns {Promise<void>}
 */
export async function bundleCli() {
  // Imported late, because a static import would be resolved before the install has run.
  const { build } = await import('esbuild');
  await build({
    absWorkingDir: ROOT,
    entryPoints: ['cli/main.ts'],
    outfile: 'dist/cli.js',
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
  });
}
