import './generate.js';
import { rmSync } from 'node:fs';
import { bundle, bundleImportWorker } from './bundle.js';

rmSync(new URL('../dist', import.meta.url), { recursive: true, force: true });
await bundle('cli/main.ts', 'dist/cli.js');
await bundleImportWorker();
process.argv.push('--dev');
await import('../bin/ticketrail.js');
