import { buildApp } from './build-app.js';

await buildApp({ isQuiet: false });
