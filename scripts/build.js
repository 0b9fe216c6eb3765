import './generate.js';
import { bundle } from './bundle.js';
import { unlessFresh } from './freshness.js';
import { runTool } from './run.js';

const step = {
  inputs: [
    ...['app', 'cli', 'components', 'contexts', 'i18n', 'lib', 'messages'],
    ...['next.config.js', 'postcss.config.js', 'package.json', 'package-lock.json'],
  ],
  outputs: ['.next', 'dist'],
};

await unlessFresh(step, async (digest) => {
  console.log('Building Ticketrail.');
  await bundle('cli/main.ts', 'dist/cli.js');
  runTool('next/dist/bin/next', ['build'], {
    env: { ...process.env, NODE_ENV: 'production', TICKETRAIL_RELEASE: digest.slice(0, 16) },
  });
});
