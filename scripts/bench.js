import './install.js';
import { join } from 'node:path';
import { bundle } from './bundle.js';
import { findBrowser } from './find-browser.js';
import { attempt, ROOT } from './run.js';

const [name = '', ...args] = process.argv.slice(2);
// The dispatcher's benchmark calls pure functions, and starts no server.
if (name !== 'dispatch') await import('./build.js');
const script = join(ROOT, '.cache', `bench-${name}.js`);
await bundle(`bench/${name}.ts`, script, ['@playwright/test', 'esbuild']);
const env = {
  // A daily backup would start in the middle of whatever is being timed.
  AUTOMATIC_BACKUPS: 'false',
  ...process.env,
  IS_BENCHMARK: 'true',
  ...(name === 'board' && { CHROME_PATH: await findBrowser() }),
};
process.exitCode = attempt(process.execPath, [script, ...args], { env }) ? 0 : 1;
