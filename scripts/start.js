import { buildApp } from './build-app.js';

await buildApp({ isQuiet: true });
await import('../bin/ticketrail.js');
