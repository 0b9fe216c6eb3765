// npm runs this before it packs the project or installs it from git, which both need a build. It
// also runs it after an install in the checkout itself, which does not.
import { relative } from 'node:path';
import { attempt, ROOT } from './run.js';

const { npm_command = '', INIT_CWD = '' } = process.env;
const isInCheckout = !relative(ROOT, INIT_CWD).startsWith('..');

if (!isInCheckout || ['pack', 'publish'].includes(npm_command)) {
  const isBuilt = attempt(process.execPath, ['scripts/build.js'], {
    env: { ...process.env, TICKETRAIL_PACKAGING: '1' },
    // What `npm pack` prints is the tarball's name, and scripts read it.
    stdio: ['ignore', 2, 2],
  });
  process.exitCode = isBuilt ? 0 : 1;
}
