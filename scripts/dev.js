import './generate.js';
import { rmSync } from 'node:fs';
import { bundle, bundleWorkers } from './bundle.js';

rmSync(new URL('../dist', import.meta.url), { recursive: true, force: true });
await bundle('cli/main.ts', 'dist/cli.js');
await bundleWorkers();
process.argv.push('--dev');
await import('../bin/ticketrail.js');
