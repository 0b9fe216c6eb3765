import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.js';

const { dependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** CommonJS libraries call `require` for Node's own modules, and an ES module has none. */
const PROVIDE_REQUIRE = `import { createRequire as requireFrom } from 'node:module';
const require = requireFrom(import.meta.url);`;

/**
 * Compiles a TypeScript program into one file that Node can run. Only `dependencies` are left out:
 * all else is then not installed with the package, and Node need not find and read it file by file.
 * @param {string} entry
 * @param {string} outfile
 * @param {string[]} [tools] Packages that look for files beside their own, and are left out too.
 * @returns {Promise<void>}
 */
export async function bundle(entry, outfile, tools = []) {
  // Imported late, because a static import would be resolved before the install has run.
  const { build } = await import('esbuild');
  await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    outfile,
    tsconfig: 'tsconfig.json',
    bundle: true,
    external: [...Object.keys(dependencies), ...tools],
    banner: { js: PROVIDE_REQUIRE },
    platform: 'node',
    format: 'esm',
    target: 'node20',
  });
}

/**
 * The programs that read imported files and take backups. The server starts them by these paths.
 * @returns {Promise<void>}
 */
export async function bundleWorkers() {
  await bundle('lib/server/features/imports/reading/worker.ts', 'dist/import-worker.js');
  await bundle('lib/server/features/backups/worker.ts', 'dist/backup-worker.js');
}

/**
 * The script that older browsers load before a page's own. It goes beside Next's files, so that it
 * is served, packed and kept for offline use as they are.
 * @param {string} release
 * @returns {Promise<void>}
 */
export async function bundlePolyfills(release) {
  const { build } = await import('esbuild');
  await build({
    absWorkingDir: ROOT,
    entryPoints: ['lib/client/polyfills/install.js'],
    outfile: `.next/static/${release}/polyfills.js`,
    bundle: true,
    minify: true,
    target: 'es2020',
  });
}
