import './generate.js';
import { rmSync } from 'node:fs';
import { bundleCli } from './bundle-cli.js';

rmSync(new URL('../dist', import.meta.url), { recursive: true, force: true });
await bundleCli();
process.argv.push('--dev');
await import('../bin/ticketrail.js');
