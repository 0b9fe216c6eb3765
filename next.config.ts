import { resolve } from 'node:path';
import type { NextConfig } from 'next';

// All that next-intl's plugin would do for us, without loading its build tools at every start.
const INTL_CONFIG = './i18n/request.ts';

const config: NextConfig = {
  agentRules: false,
  devIndicators: false,
  poweredByHeader: false,
  // From the source, so that servers that were built apart agree on which release they are.
  generateBuildId: () => process.env.TICKETRAIL_RELEASE ?? null,
  // Webpack leaves dependencies as they are, and this one has syntax that Safari 15.4 lacks.
  transpilePackages: ['intl-messageformat'],
  images: { unoptimized: true },
  experimental: {
    // A screen that is never opened costs no memory, and a restart answers sooner.
    preloadEntriesOnStart: false,
    // Next would copy the icons into a cache inside the installed package, which may be read-only.
    isrFlushToDisk: false,
    // It takes over 100 MB, and a restaurant builds once for each upgrade.
    turbopackFileSystemCacheForBuild: false,
  },
  // `npm run check` does this. Repeating it would double the wait at a restaurant's first start.
  typescript: { ignoreBuildErrors: true },
  turbopack: {
    root: __dirname,
    resolveAlias: { 'next-intl/config': INTL_CONFIG },
  },
  // Packages are built with webpack. scripts/build.js says why.
  webpack(webpackConfig, { dir }) {
    webpackConfig.resolve.alias['next-intl/config'] = resolve(dir, INTL_CONFIG);
    return webpackConfig;
  },
};

export default config;
