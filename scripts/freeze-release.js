// Keeps this version's OpenAPI document and a small installation, to test every later one against.
import './build.js';
import { join } from 'node:path';
import { bundle } from './bundle.js';
import { attempt, ROOT } from './run.js';

const script = join(ROOT, '.cache', 'freeze-release.js');
await bundle('tests/fixtures/releases/freeze.ts', script);
process.exitCode = attempt(process.execPath, [script]) ? 0 : 1;
