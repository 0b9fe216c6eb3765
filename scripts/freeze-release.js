// Keeps a small installation of this version, which the tests of every later one must open.
import './build.js';
import { join } from 'node:path';
import { bundle } from './bundle.js';
import { attempt, ROOT } from './run.js';

const script = join(ROOT, '.cache', 'freeze-release.js');
await bundle('tests/fixtures/releases/freeze.ts', script);
process.exitCode = attempt(process.execPath, [script]) ? 0 : 1;
