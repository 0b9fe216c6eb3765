import './generate.js';
import { bundle, bundlePolyfills, bundleWorkers } from './bundle.js';
import { unlessFresh } from './freshness.js';
import { runTool, runToolQuietly } from './run.js';

// Turbopack reaches each dependency that it does not bundle through a symlink in .next, and npm
// packs no symlinks. Webpack builds more slowly, but leaves Node to find them by their own names.
const bundler = process.env.TICKETRAIL_PACKAGING ? '--webpack' : '--turbopack';

const step = {
  inputs: [
    ...['app', 'cli', 'components', 'contexts', 'i18n', 'lib', 'messages'],
    ...['instrumentation-client.ts', 'next.config.ts', 'postcss.config.js'],
    ...['package.json', 'package-lock.json'],
  ],
  variant: bundler,
  outputs: ['.next', 'dist'],
};

/**
 * Builds, unless nothing has changed since the last build.
 * @param {{ isQuiet: boolean }} options A quiet build shows Next's output only if it fails.
 * @returns {Promise<void>}
 */
export function buildApp({ isQuiet }) {
  return unlessFresh(step, async (digest) => {
    console.log('Building Ticketrail. This can take a minute or two, and is skipped next time.');
    const release = digest.slice(0, 16);
    await bundle('cli/main.ts', 'dist/cli.js');
    await bundleWorkers();
    await (isQuiet ? runToolQuietly : runTool)('next/dist/bin/next', ['build', bundler], {
      env: { ...process.env, NODE_ENV: 'production', TICKETRAIL_RELEASE: release },
    });
    await bundlePolyfills(release);
  });
}
